import { library } from '@timbercodes/all';
import { findProfile } from '@timbercodes/profile';
import { type SizeSettings, withSizing } from '@timbercodes/profile/size';
import { InputError } from '@timbercodes/units';
import type { CodeFlags, LimitFlags } from './choosing-options.js';

export function codesOf({ code, codes }: CodeFlags): Pick<SizeSettings, 'code' | 'codes'> {
  return {
    code: code === undefined ? undefined : findProfile(library, code, '--code'),
    codes: codes?.map((id) => findProfile(library, id, '--codes')),
  };
}

/** Runs work whose settings of these names come from flags, so that a fault of `maxDepth` is one of `--max-depth`. */
export function fromFlags<T>(names: readonly string[], work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const flagged = (path: string): string => {
      const name = path.replace(/\[\d+\]$/, '');
      return names.includes(name) ? `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}` : path;
    };
    throw new InputError(error.issues.map((issue) => ({ ...issue, path: flagged(issue.path) })));
  }
}

/** The job with the limits of these flags in place of its own. */
export function limited(
  job: unknown,
  { stock, breadth, minBreadth, maxBreadth, minDepth, maxDepth }: LimitFlags,
): unknown {
  const market = stock?.length === 1 && !/\d/.test(stock[0] ?? '') ? stock[0] : undefined;
  const limits = { stock: market ?? stock, breadth, minBreadth, maxBreadth, minDepth, maxDepth };
  return fromFlags(Object.keys(limits), () => withSizing(job, limits, library));
}
