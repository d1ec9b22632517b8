import { setFlagsFromString } from 'node:v8';

/**
 * Readies the engine for a second or so of work in many small functions. Node 20 optimises each with all that it calls
 * written into it, on threads that take the processor from the work itself. Later releases have a quicker compiler for that.
 */
export function readyForLongRun(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--max-inlined-bytecode-size-cumulative=150 --interrupt-budget=300000');
}
