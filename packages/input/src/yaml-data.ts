import { formatPath, type Issue, quote } from '@timbercodes/units';
import { isAlias, isMap, isScalar, isSeq, type Pair, type ParsedNode, type Scalar, type YAMLSeq } from 'yaml';
import { fileFault, inputLimits } from './limits.js';
import type { Outline } from './outline.js';

type Entry = Pair<ParsedNode, ParsedNode | null>;

interface Read extends Outline {
  readonly data: unknown;
  /** Values and levels in it, with aliases written out. */
  readonly count: number;
  readonly depth: number;
}

/** A number or boolean that would not print as it was typed (`1.10`, `007`, `True`) stays text, as it may be an id. */
function scalarValue({ value, source }: Scalar.Parsed): unknown {
  return value === null || String(value) === source ? value : source;
}

const isPlain = (node: unknown): node is Scalar.Parsed => isScalar(node) && node.type === 'PLAIN';

/** Whether two scalars are one number that YAML cut at its comma, as in `{ h: 4,2 m }`. */
const cutAtComma = (left: unknown, right: unknown): boolean =>
  isPlain(left) &&
  isPlain(right) &&
  left.range[1] + 1 === right.range[0] &&
  /\d$/.test(left.source) &&
  /^\d/.test(right.source);

/** The data of a YAML document, with the place of every value. Aliases share their anchor's value and are counted. */
export function yamlData(
  root: ParsedNode | null,
  text: string,
  lineAt: (offset: number) => number,
): { data: unknown; outline: Outline; issues: Issue[] } {
  const issues: Issue[] = [];
  const anchors = new Map<string, Read>();
  const path: (string | number)[] = [];
  const refuse = (message: string, offset: number): void => {
    if (issues.length < 100) issues.push({ path: formatPath(path), message, line: lineAt(offset) });
  };
  const leaf = (data: unknown, offset: number): Read => ({ data, offset, count: 1, depth: 0 });

  function collection(data: unknown, parts: Map<string | number, Read>, offset: number): Read {
    let [count, depth] = [1, 1];
    for (const part of parts.values()) [count, depth] = [count + part.count, Math.max(depth, part.depth + 1)];
    if (count > inputLimits.jobValues)
      throw fileFault(
        `with its aliases written out, the job has more than ${inputLimits.jobValues} values`,
        lineAt(offset),
      );
    if (depth > inputLimits.nesting)
      throw fileFault(`lists and maps are nested more than ${inputLimits.nesting} deep`, lineAt(offset));
    return { data, parts, offset, count, depth };
  }

  function list({ items, flow }: YAMLSeq.Parsed, offset: number): Read {
    const parts = new Map<string | number, Read>();
    items.forEach((item, index) => {
      path.push(index);
      const [start, after] = [item.range?.[0] ?? offset, items[index + 1]];
      if (flow && cutAtComma(item, after) && !/[a-z'"]/i.test(String(item)) && /\D$|[a-z]\d$/i.test(String(after))) {
        const typed = quote(text.slice(start, after?.range[1]));
        refuse(`${typed} in brackets can be one value or two; put it in quotes, or give each value its unit`, start);
      }
      parts.set(index, read(item, start));
      path.pop();
    });
    return collection(
      Array.from(parts.values(), (part) => part.data),
      parts,
      offset,
    );
  }

  let mergedKeys = 0;
  function merge(source: Read, parts: Map<string | number, Read>): void {
    for (const one of Array.isArray(source.data) ? [...(source.parts?.values() ?? [])] : [source]) {
      if (!one.parts || Array.isArray((one as Read).data))
        refuse('"<<" merges a map, such as *joist, or a list of maps', source.offset);
      else for (const [key, part] of one.parts) if (!parts.has(key)) parts.set(key, part as Read);
      if ((mergedKeys += one.parts?.size ?? 0) > inputLimits.jobValues)
        throw fileFault(
          `with its aliases written out, the job has more than ${inputLimits.jobValues} values`,
          lineAt(source.offset),
        );
    }
  }

  function map(entries: readonly Entry[], offset: number): Read {
    const parts = new Map<string | number, Read>();
    const merged: Read[] = [];
    for (let index = 0; index < entries.length; index++) {
      const { key, value } = entries[index] as Entry;
      const start = key?.range[0] ?? offset;
      if (!isScalar(key)) {
        refuse('expected a name before the colon; found a list, a map or an alias', start);
        continue;
      }
      const name = key.source;
      path.push(name);
      let part = read(value, start);
      for (let last = value, next; (next = entries[index + 1]) && !next.value && cutAtComma(last, next.key); index++) {
        last = next.key;
        part = leaf(text.slice(value?.range[0], last.range[1]), start);
      }
      if (name === '<<' && isPlain(key)) merged.push(part);
      else if (parts.has(name)) refuse(`${quote(name)} is given twice; keep one`, start);
      else parts.set(name, part);
      path.pop();
    }
    for (const source of merged) merge(source, parts);
    return collection(Object.fromEntries(Array.from(parts, ([name, part]) => [name, part.data])), parts, offset);
  }

  function read(node: ParsedNode | null, offset: number): Read {
    if (isAlias(node)) {
      const anchored = anchors.get(node.source);
      if (!anchored) refuse(`the alias ${quote(`*${node.source}`)} has no finished anchor above it`, offset);
      return anchored ? { ...anchored, offset } : leaf(null, offset);
    }
    const found = isMap(node)
      ? map(node.items, offset)
      : isSeq(node)
        ? list(node, offset)
        : leaf(node && scalarValue(node), offset);
    if (node?.anchor) anchors.set(node.anchor, found);
    return found;
  }

  const outline = read(root, root?.range[0] ?? 0);
  return { data: outline.data, outline, issues };
}
