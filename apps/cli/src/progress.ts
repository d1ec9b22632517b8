const width = 24;

/** A progress bar on standard error where that is a terminal. It shows only once work has taken a moment. */
export function progressBar(): ((task: string, done: number) => void) | undefined {
  if (!process.stderr.isTTY) return undefined;
  let next = Date.now() + 300;
  let showing = false;
  return (task, done) => {
    if (done >= 1 && showing) process.stderr.write('\r\u001b[K');
    if (done >= 1) showing = false;
    if (done >= 1 || Date.now() < next) return;
    [next, showing] = [Date.now() + 100, true];
    const bar = '#'.repeat(Math.round(done * width)).padEnd(width, '-');
    process.stderr.write(`\r\u001b[K${task} [${bar}] ${Math.floor(done * 100)} %`);
  };
}
