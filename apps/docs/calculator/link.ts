// A link holds the whole job in its fragment, which a browser never sends: #job=1.<the text, deflated, in base64url>.
// Links outlive releases. A new format gets a new number, and the old ones stay readable.

const mostBytes = 16e6;

const piped = (bytes: BlobPart, through: CompressionStream): ReadableStream<Uint8Array<ArrayBuffer>> =>
  new Blob([bytes]).stream().pipeThrough(through);

export async function fragmentOf(text: string): Promise<string> {
  const packed = new Uint8Array(await new Response(piped(text, new CompressionStream('deflate'))).arrayBuffer());
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  return `#job=1.${base64.replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '')}`;
}

async function unpacked(base64: string): Promise<string> {
  const bytes = Uint8Array.from(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
  const reader = piped(bytes, new DecompressionStream('deflate')).getReader();
  const pieces: BlobPart[] = [];
  for (let size = 0; size <= mostBytes;) {
    const { value } = await reader.read();
    if (!value) return new Blob(pieces).text();
    pieces.push(value);
    size += value.length;
  }
  throw new RangeError('too long');
}

/** The job in a link's fragment, or nothing if it is another sort of fragment. Throws if it cannot be read. */
export async function jobIn(fragment: string): Promise<string | undefined> {
  if (!fragment.startsWith('#job=')) return undefined;
  const [, version, body = ''] = /^#job=(\d{1,6})\.(.*)$/.exec(fragment) ?? [];
  if (version && version !== '1')
    throw new Error(
      `This link is of format ${version}, and this calculator reads format 1. Open it in a later release.`,
    );
  return unpacked(body).catch(() => {
    throw new Error(
      'This link is damaged or cut short, so its job cannot be read. Ask for the link or the file again.',
    );
  });
}
