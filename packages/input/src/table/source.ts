import { decodeChunks, joinBytes, startsWith } from '../decode.js';
import { fileFault, inputLimits, megabytes } from '../limits.js';
import type { Grid } from './block.js';
import { csvGrid } from './csv.js';
import type { DecimalMark } from './numbers.js';
import { chain, take } from './row.js';
import { xlsxGrid } from './xlsx.js';

/** A whole file, or its bytes piece by piece. A piece's buffer may be filled anew for the next. */
export type TableSource = Uint8Array | string | Iterable<Uint8Array>;

export interface TableOptions {
  /** Names of columns that may be there. They tell the header from titles, and pick a workbook's sheet. */
  readonly expect?: readonly string[] | undefined;
  readonly sheet?: string | undefined;
  /** For a table whose own numbers do not show it. */
  readonly decimal?: DecimalMark | undefined;
  readonly separator?: string | undefined;
  /** Told what share of a workbook's sheet has been read. That of a CSV file is the share of its bytes taken. */
  readonly onProgress?: ((share: number) => void) | undefined;
}

/** Small enough that the rows of one piece die young. */
const PIECE = 65536;

function* pieces<T extends { readonly length: number }>(
  wholes: Iterable<T>,
  cut: (whole: T, at: number) => T,
): Generator<T> {
  for (const whole of wholes) for (let at = 0; at < whole.length; at += PIECE) yield cut(whole, at);
}

function* copies(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const chunk of chunks) yield new Uint8Array(chunk);
}

/** Tells a workbook from text by its first bytes, whatever the file is called. */
export function openGrid(source: TableSource, options: TableOptions): Grid {
  const { expect = [], separator, sheet, onProgress } = options;
  if (typeof source === 'string')
    return csvGrid(
      pieces([source], (text, at) => text.slice(at, at + PIECE)),
      expect,
      separator,
    );
  const chunks = pieces(ArrayBuffer.isView(source) ? [source as Uint8Array] : source, (bytes, at) =>
    bytes.subarray(at, at + PIECE),
  );
  const kept = copies(chunks);
  const head = take(kept, (taken) => taken.length >= 4);
  if (!startsWith(joinBytes(head), 'PK\x03\x04')) return csvGrid(decodeChunks(chain(head, chunks)), expect, separator);
  let size = 0;
  const packed = take(chain(head, kept), (taken) => (size += taken.at(-1)?.length ?? 0) > inputLimits.xlsxBytes);
  if (size > inputLimits.xlsxBytes)
    throw fileFault(`the workbook is larger than ${megabytes(inputLimits.xlsxBytes)}; save the sheet as CSV`);
  return xlsxGrid(joinBytes(packed), expect, sheet, onProgress);
}
