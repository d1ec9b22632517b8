import { parsePath } from '@timbercodes/units';

/** A job as read from its file, not yet validated. */
export interface JobFile {
  readonly data: unknown;
  /** The line of a field such as `elements[0].section`, or else of the nearest one around it. */
  lineOf(path: string): number | undefined;
}

/** Where a value starts in the text, and where its parts do. */
export interface Outline {
  readonly offset: number;
  readonly parts?: Map<string | number, Outline>;
}

/** Gives the line, counted from 1, of an offset in this text. */
export function lineFinder(text: string): (offset: number) => number {
  let starts: number[] | undefined;
  return (offset) => {
    if (!starts) {
      starts = [0];
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
    }
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}

function partOf({ parts }: Outline, key: string | number): Outline | undefined {
  const exact = parts?.get(key) ?? parts?.get(String(key));
  if (exact || !parts || typeof key === 'number') return exact;
  for (const [name, part] of parts) if (String(name).toLowerCase() === key.toLowerCase()) return part;
  return undefined;
}

export function jobFile(data: unknown, text: string, outline: () => Outline): JobFile {
  const lineAt = lineFinder(text);
  let top: Outline | undefined;
  return {
    data,
    lineOf(path) {
      if (path === '') return undefined;
      let found = (top ??= outline());
      for (const key of parsePath(path)) {
        const part = partOf(found, key);
        if (!part) break;
        found = part;
      }
      return lineAt(found.offset);
    },
  };
}
