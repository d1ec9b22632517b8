import { fileFault } from './limits.js';

// Windows-1252 from 0x80 to 0x9f. Some releases of Node decode that label as Latin-1, which lacks these.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const NOT_TEXT: readonly (readonly [start: string, what: string])[] = [
  ['PK\x03\x04', 'a zip archive, such as an xlsx or docx file'],
  ['\xd0\xcf\x11\xe0', 'an old or password-protected Office file; save it as xlsx or CSV, without a password'],
  ['%PDF-', 'a PDF'],
  ['\x1f\x8b', 'packed with gzip; unpack it first'],
  ['{\\rtf', 'rich text (RTF); save it as plain text'],
  ['\xff\xfe\0\0', 'in UTF-32; save it as UTF-8'],
  ['\0\0\xfe\xff', 'in UTF-32; save it as UTF-8'],
];

export const startsWith = (bytes: Uint8Array, start: string): boolean =>
  [...start].every((mark, at) => bytes[at] === mark.charCodeAt(0));

function encodingOf(head: Uint8Array): string {
  const other = NOT_TEXT.find(([start]) => startsWith(head, start));
  if (other) throw fileFault(`the file cannot be read as text: it is ${other[1]}`);
  if (startsWith(head, '\xff\xfe')) return 'utf-16le';
  if (startsWith(head, '\xfe\xff')) return 'utf-16be';
  // Without a mark, UTF-16 shows by the zero that goes with every Latin letter.
  const sample = head.subarray(0, 512);
  const zeros = (side: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  if (zeros(1) > sample.length / 4) return 'utf-16le';
  return zeros(0) > sample.length / 4 ? 'utf-16be' : 'utf-8';
}

function fromWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder('latin1')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (mark) => WINDOWS_1252.charAt(mark.charCodeAt(0) - 0x80));
  // Read as Windows-1252, Cyrillic, Chinese and Korean words are runs of accents and signs, and kana follow a ƒ or ‚.
  if (/(?=[¡-ÿ]{0,3}[À-ÿ])[¡-ÿ]{4}|(?:[ƒ‚].){3}/.test(text))
    throw fileFault(
      'the file is in a code page other than Windows-1252, such as a Cyrillic or an Asian one; save it as UTF-8',
    );
  return text;
}

/** Whether bytes that are not valid UTF-8 still hold more of its accented letters and signs than faults. */
function mostlyUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  const count = (marks: RegExp): number => text.length - text.replace(marks, '').length;
  return count(/[\xa0-\u017f\u2010-\u2212]/g) >= count(/\ufffd/g);
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

/** The same bytes, cut only between characters of UTF-8, the first piece long enough to tell its encoding. */
export function* wholeCharacters(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  let held: Uint8Array = new Uint8Array();
  let least = 512;
  for (const chunk of chunks) {
    const bytes = held.length ? joinBytes([held, chunk]) : chunk;
    let end = bytes.length < least ? 0 : bytes.length;
    for (let back = 1; back <= Math.min(3, end); back++) {
      if ((bytes[end - back] as number) < 0xc0) continue;
      end -= back;
      break;
    }
    held = Uint8Array.from(bytes.subarray(end));
    if (end === 0) continue;
    least = 0;
    yield bytes.subarray(0, end);
  }
  if (held.length) yield held;
}

/** Decodes a file piece by piece: UTF-8, UTF-16 or, where it is neither, Windows-1252. */
export function* decodeChunks(chunks: Iterable<Uint8Array>): Generator<string> {
  let decoder: TextDecoder | undefined;
  let [legacy, unicode] = [false, false];
  const decode = (bytes: Uint8Array): string => {
    decoder ??= new TextDecoder(encodingOf(bytes), { fatal: true });
    const wide = decoder.encoding !== 'utf-8';
    if (legacy) return fromWindows1252(bytes);
    try {
      const text = decoder.decode(bytes, { stream: wide });
      unicode ||= text.length !== bytes.length;
      return text;
    } catch {
      if (wide || unicode || startsWith(bytes, '\xef\xbb\xbf') || mostlyUtf8(bytes))
        throw fileFault(
          `the file is in ${wide ? 'UTF-16' : 'UTF-8'} but has bytes of another encoding; save it again as UTF-8`,
        );
      legacy = true;
      return fromWindows1252(bytes);
    }
  };
  for (const bytes of wholeCharacters(chunks)) {
    const text = decode(bytes);
    if (text.includes('\0')) throw fileFault('the file cannot be read as text: it holds zero bytes');
    yield text;
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decodeText(source: Uint8Array | string): string {
  return (typeof source === 'string' ? source : [...decodeChunks([source])].join('')).replace(/^\ufeff+/, '');
}
