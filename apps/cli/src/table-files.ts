import type { TableFile, Tables } from '@timbercodes/forces';
import { InputError } from '@timbercodes/units';
import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { fileFault, refuseOverwriting } from './files.js';
import { tuneForTable } from './long-run.js';
import type { OutputOptions } from './options.js';
import { FileError } from './refusal.js';
import type { TableFlags } from './table-options.js';

export { checkForces, compareForces } from '@timbercodes/forces';

const chunkSize = 1 << 16;

/** Standard input may be a pipe that does not block, and has nothing yet. */
function readWaiting(handle: number, buffer: Uint8Array): number {
  for (;;) {
    try {
      return readSync(handle, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** The bytes of a file as they are asked for. */
function* chunksOf(file: string, onProgress?: (share: number) => void): Generator<Uint8Array> {
  try {
    const handle = file === '-' ? 0 : openSync(file, 'r');
    const { size } = fstatSync(handle);
    const buffer = Buffer.allocUnsafe(chunkSize);
    for (let done = 0; ;) {
      const length = readWaiting(handle, buffer);
      if (length === 0) break;
      if (size > 0) onProgress?.((done += length) / size);
      yield buffer.subarray(0, length);
    }
    if (handle !== 0) closeSync(handle);
  } catch (error) {
    throw fileFault(file, 'read', error);
  }
}

/** 0 where it is not known. A file that cannot be read is refused when it is opened. */
function sizeOf(file: string | undefined): number {
  try {
    return file === undefined || file === '-' ? 0 : statSync(file).size;
  } catch {
    return 0;
  }
}

/** Runs work on the tables that the flags name. A fault that lies in them alone is not laid at the job's door. */
export function withTableFiles<T>(
  job: string,
  { forces, schedule, sheet, decimal, out }: TableFlags & OutputOptions,
  progress: ((task: string, done: number) => void) | undefined,
  work: (tables: Tables) => T,
): T {
  const refuse = (path: string, message: string): FileError => new FileError('timber', [{ path, message }]);
  if (forces === undefined && (sheet !== undefined || schedule === undefined))
    throw refuse(sheet === undefined ? '--decimal' : '--sheet', 'is for a table. Give one with --forces.');
  if ([job, forces, schedule].filter((file) => file === '-').length > 1)
    throw refuse('', 'standard input can be only one of the job and its tables.');

  const open = (file: string | undefined): TableFile | undefined => {
    if (file === undefined) return undefined;
    refuseOverwriting(file, out);
    const name = file === '-' ? 'standard input' : basename(file);
    const onProgress =
      progress && ((share: number): void => progress(`Reading ${name.replace(/\p{C}/gu, '?')}`, share));
    return {
      name,
      onProgress,
      source: chunksOf(file, onProgress),
      decimal: decimal && (decimal === 'point' ? '.' : ','),
    };
  };
  tuneForTable(sizeOf(forces));
  const [table, members] = [open(forces), open(schedule)];
  try {
    return work({ forces: table && { ...table, sheet }, schedule: members });
  } catch (error) {
    const ofTable = (text: string): boolean =>
      [table, members].some((file) => file && text.startsWith(file.name as string));
    if (error instanceof InputError && error.issues.every(({ path, message }) => ofTable(path || message)))
      throw new FileError('timber', error.issues);
    throw error;
  } finally {
    progress?.('', 1);
  }
}
