import { formatPath, quote } from '@timbercodes/units';
import { fileFault, inputLimits } from './limits.js';
import { type JobFile, jobFile, lineFinder, type Outline } from './outline.js';

/** The offset of the quote that closes the string which opens at `start`. */
function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text[before] === '\\') before--;
    if ((at - before) % 2 === 1) return at;
  }
  return text.length;
}

/** Counts the keys in the text, and holds it to the limits before it is parsed. */
function keysWritten(text: string): number {
  let [keys, values, depth] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const mark = text[at];
    if (mark === '"') at = endOfString(text, at);
    else if (mark === ':') keys++;
    else if (mark === '}' || mark === ']') depth--;
    else if (mark === ',' || mark === '{' || mark === '[') {
      if (++values > inputLimits.jobValues)
        throw fileFault(`the job has more than ${inputLimits.jobValues} values; split it`);
      if (mark !== ',' && ++depth > inputLimits.nesting)
        throw fileFault(`lists and maps are nested more than ${inputLimits.nesting} deep`, lineFinder(text)(at));
    }
  }
  return keys;
}

function keysKept(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const parts = Object.values(value);
  return parts.reduce((sum: number, part) => sum + keysKept(part), Array.isArray(value) ? 0 : parts.length);
}

/** Walks valid JSON, and refuses a key that is given twice. */
function outlineOf(text: string): Outline {
  const token = /[^\s,:"[\]{}]+|["[\]{}]/g;
  const next = (): { mark: string; start: number } => {
    const { 0: mark, index: start } = token.exec(text) as RegExpExecArray;
    if (mark === '"') token.lastIndex = endOfString(text, start) + 1;
    return { mark, start };
  };
  const path: (string | number)[] = [];
  const value = (opening: string, offset: number): Outline => {
    if (opening !== '{' && opening !== '[') return { offset };
    const parts = new Map<string | number, Outline>();
    for (let { mark, start } = next(); mark !== '}' && mark !== ']'; { mark, start } = next()) {
      const key = opening === '[' ? parts.size : (JSON.parse(text.slice(start, token.lastIndex)) as string);
      path.push(key);
      if (parts.has(key))
        throw fileFault(`${quote(key)} is given twice; keep one`, lineFinder(text)(start), formatPath(path));
      parts.set(key, value(opening === '[' ? mark : next().mark, start));
      path.pop();
    }
    return parts.size > 0 ? { offset, parts } : { offset };
  };
  const { mark, start } = next();
  return value(mark, start);
}

/** The job, if the text is strict JSON. Anything else is left to the YAML reader, which can say where the fault is. */
export function readJsonJob(text: string): JobFile | undefined {
  if (!/^\s*[{[]/.test(text)) return undefined;
  const keys = keysWritten(text);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (keysKept(data) !== keys) outlineOf(text);
  return jobFile(data, text, () => outlineOf(text));
}
