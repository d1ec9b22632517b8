import { inputLimits } from '../limits.js';
import { damaged } from './zip.js';

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The five entities of XML, numbered characters, and the `_x000D_` of a workbook. */
export function unescaped(text: string): string {
  return text.replace(
    /&(amp|lt|gt|quot|apos);|&#(\d{1,6}|x[\da-f]{1,5});|_(x[\da-f]{4})_/gi,
    (all, name?: string, code?: string, hex?: string) =>
      name ? (ENTITIES[name] ?? all) : String.fromCodePoint(Number(`0${code ?? hex}`)),
  );
}

export function attribute(attributes: string, name: string): string | undefined {
  const value = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`).exec(attributes);
  return value ? unescaped(value[1] ?? value[2] ?? '') : undefined;
}

/** Each element of this name in a stream of XML, with or without a prefix. Such elements must not nest. */
export function* elements(
  texts: Iterable<string>,
  name: string,
): Generator<readonly [attributes: string, content: string]> {
  const opening = new RegExp(`<((?:\\w{1,20}:)?${name})((?:[\\s/][^<>]*)?)>`, 'g');
  let pending = '';
  for (const text of texts) {
    pending += text;
    let rest = Math.max(0, pending.lastIndexOf('<'));
    opening.lastIndex = 0;
    for (let tag; (tag = opening.exec(pending));) {
      const [, full, attributes = ''] = tag;
      const start = opening.lastIndex;
      const end = attributes.endsWith('/') ? start : pending.indexOf(`</${full}>`, start);
      if (end < 0) {
        rest = tag.index;
        break;
      }
      yield [attributes, pending.slice(start, end)];
      rest = Math.max(rest, (opening.lastIndex = end));
    }
    pending = pending.slice(rest);
    if (pending.length > 10 * inputLimits.tableRowCharacters) throw damaged();
  }
}
