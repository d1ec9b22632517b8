import { printable } from '@timbercodes/report';

const width = 24;
const erase = '\r\u001b[K';
let showing = false;

/** Takes the bar off the terminal, so that what follows starts on a clean line, however the work ended. */
export function clearProgress(): void {
  if (showing) process.stderr.write(erase);
  showing = false;
}

/** A progress bar on standard error where that is a terminal. It shows only once work has taken a moment. */
export function progressBar(): ((task: string, done: number) => void) | undefined {
  if (!process.stderr.isTTY || process.env['TERM'] === 'dumb') return undefined;
  let next = Date.now() + 300;
  return (task, done) => {
    if (done >= 1) return clearProgress();
    if (Date.now() < next) return;
    [next, showing] = [Date.now() + 100, true];
    const bar = ` [${'#'.repeat(Math.round(done * width)).padEnd(width, '-')}] ${Math.floor(done * 100)} %`;
    // A line that wraps cannot be erased.
    const room = (process.stderr.columns || 80) - 1;
    process.stderr.write(erase + (printable(task).slice(0, Math.max(0, room - bar.length)) + bar).slice(0, room));
  };
}
