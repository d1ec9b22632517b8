import { formatPath, InputError, parseSection, type Path, quote } from '@timbercodes/units';
import { isRecord } from '../is-record.js';
import { matchName } from '../words.js';
import { valueAt, withValueAt } from '../written-path.js';

/**
 * An element as written, with one input changed. A path that meets a map by code and names no code goes into each of
 * its entries; one that ends at a list sets every entry; `section.h` opens a size that is written as text.
 */
export function varied(element: unknown, path: Path, value: unknown, codes: readonly string[]): unknown {
  function visit(data: unknown, depth: number, inSection: boolean): unknown {
    const key = path[depth];
    if (key === undefined) return Array.isArray(data) ? data.map(() => value) : value;
    const here = formatPath(path.slice(0, depth));
    if (typeof data === 'string' && inSection) {
      const { b, h } = parseSection(data);
      return visit({ b: `${b} mm`, h: `${h} mm` }, depth, false);
    }
    if (data !== undefined && typeof data !== 'object')
      throw new InputError(
        'vary',
        `found ${quote(formatPath(path))}, but ${here} is ${quote(data)}, which has no parts.`,
      );
    if (Array.isArray(data) && valueAt(data, [/^\d+$/.test(String(key)) ? key : -1]) === undefined)
      throw new InputError(
        'vary',
        `found ${quote(formatPath(path))}. Name an entry from ${here}[0] to ${here}[${data.length - 1}].`,
      );
    const isCode = (name: string | number): boolean => matchName(String(name), codes) !== undefined;
    const entries = isRecord(data) && !isCode(key) ? Object.keys(data).filter(isCode) : [];
    // A code knows only its own options and factors, so those are changed where they stand.
    const settings = /^(options|factors)$/i.test(here);
    const keyed = entries.filter((code) => !settings || valueAt(data, [code, key]) !== undefined);
    if (keyed.length > 0)
      return keyed.reduce(
        (map, code) => withValueAt(map, [code], visit(valueAt(data, [code]), depth, inSection)),
        data,
      );
    const section = /^section$/i.test(String(key)) || (inSection && isCode(key));
    return withValueAt(data, [key], visit(valueAt(data, [key]), depth + 1, section));
  }
  return visit(element, 0, false);
}
