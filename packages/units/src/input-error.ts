/** Keys and list positions from the top of a job down to one value. */
export type Path = readonly (string | number)[];

/** One fault of the input: what was found, and what would do. */
export interface Issue {
  /** The field, such as `elements[0].section.b`; empty for the input as a whole. */
  readonly path: string;
  readonly message: string;
  /** Counted from 1, where the input was a file. */
  readonly line?: number;
}

/** Writes a path as `elements[0].section.b`; a key that is not a plain word stands in brackets and quotes. */
export function formatPath(path: Path): string {
  const part = (key: string | number): string =>
    typeof key === 'string' && /^[\w:-]+$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  return path.map(part).join('').replace(/^\./, '');
}

/** The reverse of {@link formatPath}. */
export function parsePath(text: string): Path {
  return [...text.matchAll(/\[(\d+|"(?:[^"\\]|\\.)*")\]|([^.[\]]+)/g)].map(
    ([, bracketed, key]) => key ?? (JSON.parse(bracketed as string) as string | number),
  );
}

/** The one error that the packages throw for input that they refuse. It holds every fault that was found. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]);
  constructor(path: string, message: string);
  constructor(found: readonly Issue[] | string, message = '') {
    const issues = typeof found === 'string' ? [{ path: found, message }] : found;
    super(issues.map((issue) => (issue.path ? `${issue.path}: ${issue.message}` : issue.message)).join('\n'));
    this.issues = issues;
  }
}
