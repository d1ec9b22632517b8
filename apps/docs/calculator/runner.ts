import type { Answer, Tasks } from './engine/tasks.js';

interface Request {
  readonly message: readonly unknown[];
  readonly settle: (answer: Answer<never> | undefined) => void;
}

/** How long work that is no longer wanted may hold up the next, in ms. A new worker takes a while to start too. */
const patience = 1000;

/** A worker for one line of requests, of which only the latest is wanted. */
export class Runner {
  private worker?: Worker;
  private running?: Request;
  private waiting?: Request;
  private started = false;
  private timer?: ReturnType<typeof setTimeout>;

  /** Gives nothing if a later request, or `stop`, has overtaken this one. */
  run<Name extends keyof Tasks>(
    name: Name,
    ...args: Parameters<Tasks[Name]>
  ): Promise<Answer<ReturnType<Tasks[Name]>> | undefined> {
    return new Promise((settle) => {
      for (const overtaken of [this.running, this.waiting]) overtaken?.settle(undefined);
      this.waiting = { message: [name, args], settle };
      if (!this.running) this.next();
      else if (this.started) this.timer ??= setTimeout(() => this.restart(), patience);
    });
  }

  stop(): void {
    for (const overtaken of [this.running, this.waiting]) overtaken?.settle(undefined);
    this.waiting = undefined;
    this.restart();
  }

  private restart(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.started = false;
    this.next();
  }

  private next(): void {
    clearTimeout(this.timer);
    [this.running, this.waiting, this.timer] = [this.waiting, undefined, undefined];
    if (this.running) (this.worker ??= this.start()).postMessage(this.running.message);
  }

  private start(): Worker {
    const worker = new Worker(new URL('./engine/worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Answer<never>>) => {
      this.started = true;
      this.running?.settle(data);
      this.next();
    };
    worker.onerror = () => {
      this.running?.settle({
        issues: [{ path: '', message: 'The calculation could not be started. Reload the page.' }],
      });
      this.restart();
    };
    return worker;
  }
}
