/** Works a value out at its first use and keeps it. A failure is not kept. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
