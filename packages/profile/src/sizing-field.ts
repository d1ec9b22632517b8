import { formatPath, InputError, type Issue, parseSection, type Path } from '@timbercodes/units';
import { selectForCode } from './by-code.js';
import type { CodeProfile } from './contract.js';
import type { Field, Shape } from './field.js';
import * as field from './fields.js';
import { type Library, memoized } from './library.js';
import { collecting, joinPath, readField } from './read-field.js';

/** A section by the name under which it is ordered, with its sides in mm. */
export interface NamedSize {
  readonly name: string;
  readonly b: number;
  readonly h: number;
}

/** From what `size` may choose. Lengths are in mm. */
export interface SizeLimits {
  readonly stock?: 'europe' | 'us' | 'australia' | readonly NamedSize[];
  readonly breadth?: number;
  readonly minBreadth?: number;
  readonly maxBreadth?: number;
  readonly minDepth?: number;
  readonly maxDepth?: number;
  readonly keep?: boolean;
}

interface Sizing extends SizeLimits {
  readonly groups?: Readonly<Record<string, SizeLimits>>;
}

const lengths = ['breadth', 'minBreadth', 'maxBreadth', 'minDepth', 'maxDepth'] as const;

/** The keys within `sizing` whose value may be a map by code. */
export const sizingByCode: { readonly byCode: readonly string[] } = { byCode: ['stock', ...lengths] };

export function namedSizeField(): Field<NamedSize> {
  return field.scalar('a size such as "45x220 mm" or 2x10', { type: 'string' }, (raw) => {
    if (typeof raw !== 'string') return undefined;
    const { b, h } = parseSection(raw);
    return { name: raw.trim(), b, h };
  });
}

function limitFields(): Shape<SizeLimits> {
  const length = (about: string): Field<number | undefined> =>
    field.described(about, field.optional(field.quantity('length')));
  const stock = field.either(field.choice(['europe', 'us', 'australia']), field.list(namedSizeField(), { max: 2000 }));
  return {
    stock: field.described(
      "A market, or your own list of sizes; by default the grade's market.",
      field.optional(stock),
    ),
    breadth: length('Only this breadth of one ply.'),
    minBreadth: length('The least breadth of one ply.'),
    maxBreadth: length('The greatest breadth of one ply.'),
    minDepth: length('The least depth.'),
    maxDepth: length('The greatest depth.'),
    keep: field.described('Check the section that is given, and choose none.', field.optional(field.flag())),
  };
}

function consistent<Limits extends SizeLimits>(limits: Limits): Limits {
  for (const side of ['Breadth', 'Depth'] as const) {
    if ((limits[`min${side}`] ?? 0) > (limits[`max${side}`] ?? Infinity))
      throw new InputError(`min${side}`, `is more than max${side}. Give a range that holds some size.`);
  }
  return limits;
}

export const sizingField: (library: Library) => Field<Sizing> = /* @__PURE__ */ memoized(() => {
  const group = field.refined(field.object<SizeLimits>(limitFields()), consistent);
  const groups = field.described('Limits for single groups of members, by name.', field.optional(field.map(group)));
  const sizing = field.refined(field.object<Sizing>({ ...limitFields(), groups }), consistent);
  return field.described('From what timber size and timber spans choose. timber check passes it over.', sizing);
});

/** A `sizing` of the job or of an element, for one code. Its faults go into `issues`. */
export function readSizing(
  raw: unknown,
  path: Path,
  { profile, library, issues }: { readonly profile: CodeProfile; readonly library: Library; readonly issues: Issue[] },
): Sizing | undefined {
  if (raw === undefined) return undefined;
  const own: Issue[] = [];
  const { fields } = selectForCode(raw as object, sizingByCode, profile, library, own);
  for (const issue of own) issues.push({ ...issue, path: joinPath(formatPath(path), issue.path) });
  const sizing = collecting(issues, () => readField(sizingField(library), fields, path));
  return sizing && Object.fromEntries(Object.entries(sizing).filter(([, value]) => value !== undefined));
}
