import { InputError } from '@timbercodes/units';
import { closeSync, openSync, readSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { FileError } from './refusal.js';

const causes: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'its path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied; is it open in another program?',
  EBUSY: 'it is open in another program',
  ENOSPC: 'the disk is full',
};

/** A failure of the file system as a refusal. */
export function fileFault(file: string, doing: 'read' | 'written', error: unknown): FileError {
  const { code = 'unknown' } = error as NodeJS.ErrnoException;
  return new FileError(file, [{ path: '', message: `cannot be ${doing}: ${causes[code] ?? code}.` }]);
}

const chunkSize = 1 << 16;

/** The bytes of a file, or of standard input for `-`. Stops once there are more than `most`, for the reader to refuse. */
export async function readBytes(file: string, most: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const keep = (chunk: Uint8Array): boolean =>
    chunks.push(chunk) > 0 && (size += chunk.length) <= most && chunk.length > 0;
  try {
    if (file === '-') {
      for await (const chunk of process.stdin) if (!keep(chunk as Uint8Array)) break;
    } else {
      const handle = openSync(file, 'r');
      for (let more = true; more;) {
        const buffer = Buffer.allocUnsafe(chunkSize);
        more = keep(buffer.subarray(0, readSync(handle, buffer)));
      }
      closeSync(handle);
    }
  } catch (error) {
    throw fileFault(file, 'read', error);
  }
  return Buffer.concat(chunks);
}

/** Writes a file whole or not at all. A link is followed, and a device such as /dev/stdout is written to, not replaced. */
export function writeWhole(file: string, content: string | Uint8Array | Generator<string>): void {
  const write = (path: string): void => {
    const handle = openSync(path, 'w');
    try {
      for (const piece of typeof content === 'string' || content instanceof Uint8Array ? [content] : content)
        writeFileSync(handle, piece);
    } finally {
      closeSync(handle);
    }
  };
  let draft: string | undefined;
  try {
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) return write(file);
    const target = existing ? realpathSync(file) : file;
    draft = `${target}.${process.pid}.part`;
    write(draft);
    renameSync(draft, target);
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw fileFault(file, 'written', error);
  }
}

/** Refuses to write a result over the file that it comes from. */
export function refuseOverwriting(input: string | undefined, output: string | undefined): void {
  const [a, b] = [input, output].map((file) =>
    file && file !== '-' ? statSync(file, { throwIfNoEntry: false }) : undefined,
  );
  if (a && b && a.isFile() && a.dev === b.dev && a.ino === b.ino)
    throw new InputError('--out', `is the input file ${input}. Give another name.`);
}
