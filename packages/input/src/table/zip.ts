import type { InputError } from '@timbercodes/units';
import { Inflate } from 'fflate/browser';
import { wholeCharacters } from '../decode.js';
import { fileFault, megabytes } from '../limits.js';

/** The text of a file in the archive, piece by piece, refused past `most` bytes; nothing if there is no such file. */
export type Archive = (name: string, most: number) => Generator<string>;

export const damaged = (): InputError =>
  fileFault('the workbook is damaged or cut short; save it again as xlsx or CSV');

interface Entry {
  readonly packed: Uint8Array;
  readonly stored: boolean;
  readonly size: number;
}

// The layout of the records is that of PKWARE's APPNOTE, 4.3.7, 4.3.12, 4.3.16 and 4.5.3.
function entriesOf(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  let end = bytes.length - 22;
  while (long(end) !== 0x06054b50) if (--end < bytes.length - 66000) throw damaged();
  const entries = new Map<string, Entry>();
  let at = long(end + 16) === 0xffffffff ? long(long(end - 12) + 48) : long(end + 16);
  for (; long(at) === 0x02014b50 && entries.size < 65536; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    let extra = at + 46 + short(at + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extra));
    for (const last = extra + short(at + 30); extra < last && short(extra) !== 1;) extra += 4 + short(extra + 2);
    const field = (offset: number): number =>
      long(at + offset) === 0xffffffff ? Number(view.getBigUint64((extra += 8) - 4, true)) : long(at + offset);
    const [size, length, local] = [field(24), field(20), field(42)];
    const start = local + 30 + short(local + 26) + short(local + 28);
    entries.set(name.replaceAll('\\', '/').toLowerCase(), {
      packed: bytes.subarray(start, start + length),
      stored: short(at + 10) === 0,
      size,
    });
  }
  return entries;
}

/** Small steps, as deflate can grow a thousandfold. */
const STEP = 8192;

function* unpack({ packed, stored, size }: Entry, onRead: (share: number) => void): Generator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const inflate = new Inflate((piece) => pieces.push(piece));
  let total = 0;
  for (let at = 0; at < packed.length; at += STEP) {
    const piece = packed.subarray(at, at + STEP);
    try {
      if (stored) pieces.push(piece);
      else inflate.push(piece, at + STEP >= packed.length);
    } catch {
      throw damaged();
    }
    onRead(at / packed.length);
    for (const unpacked of pieces.splice(0)) {
      if ((total += unpacked.length) > size) throw damaged();
      yield unpacked;
    }
  }
  if (total !== size) throw damaged();
}

export function openZip(bytes: Uint8Array, onRead: (name: string, share: number) => void): Archive {
  let entries: Map<string, Entry>;
  try {
    entries = entriesOf(bytes);
  } catch {
    throw damaged();
  }
  return function* (name, most) {
    const entry = entries.get(name.toLowerCase());
    if (!entry) return;
    if (entry.size > most)
      throw fileFault(`a part of the workbook unpacks to more than ${megabytes(most)}; save the sheet as CSV`);
    const decoder = new TextDecoder();
    for (const piece of wholeCharacters(unpack(entry, (share) => onRead(name, share)))) yield decoder.decode(piece);
  };
}
