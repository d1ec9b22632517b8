import type { ForceRow } from './batch.js';
import { classKey } from './classes.js';

/** Rows that are remembered of each class. With more, fewer rows get through, but each takes longer to sift. */
const KEPT = 4;

/** A class of one member in memory: its greatest V, then N, My and Mz of each row. Each is -1 at first. */
const LENGTH = 1 + 3 * KEPT;

/** What the sieve may take, in numbers: 16 MB. Past that, rows of further members and classes all get through. */
const MOST_ROOM = 2 ** 21;

/** A force that is zero in one row of a class is so in all, and then must not count. */
const volume = (N: number, My: number, Mz: number): number => (N || 1) * (My || 1) * (Mz || 1);

/**
 * Drops rows as they are read, so that they take no memory: those whose every force is no greater than in an earlier row
 * of their member and class. That is exact only under rules that are `monotonic` and `symmetric`.
 */
export class Sieve {
  /** By class, then by member: tables go through their members in order, and the processor's cache then keeps up. */
  private readonly classes: (Float64Array | undefined)[] = [];
  private room = MOST_ROOM;

  /** Room is made for so many members at first. */
  constructor(private readonly members: number) {}

  /** Whether the row cannot govern. */
  drops(member: number, duration: number, row: ForceRow): boolean {
    const key = classKey(duration, row.N, row.My, row.Mz, false);
    const start = LENGTH * member;
    let sizes = this.classes[key];
    if (sizes === undefined || sizes.length <= start) sizes = this.enlarged(key, start + LENGTH);
    if (sizes === undefined) return false;

    const N = Math.abs(row.N);
    const My = Math.abs(row.My);
    const Mz = Math.abs(row.Mz);
    const V = Math.abs(row.V);
    // Without a branch, which would go either way at random.
    let covered = 0;
    for (let at = start + 1; at < start + LENGTH; at += 3)
      covered |=
        +(N <= (sizes[at] as number)) & +(My <= (sizes[at + 1] as number)) & +(Mz <= (sizes[at + 2] as number));
    const shears = V > (sizes[start] as number);
    if (shears) sizes[start] = V;
    if (covered) return !shears;

    // The row takes the place of the one that covers least, if it covers more.
    let weakest = -1;
    let least = volume(N, My, Mz);
    for (let at = start + 1; at < start + LENGTH; at += 3) {
      const other = volume(sizes[at] as number, sizes[at + 1] as number, sizes[at + 2] as number);
      if (other >= least) continue;
      least = other;
      weakest = at;
    }
    if (weakest < 0) return false;
    sizes[weakest] = N;
    sizes[weakest + 1] = My;
    sizes[weakest + 2] = Mz;
    return false;
  }

  private enlarged(key: number, least: number): Float64Array | undefined {
    const old = this.classes[key];
    const length = least <= LENGTH * this.members ? LENGTH * this.members : 2 * least;
    const more = length - (old?.length ?? 0);
    if (more > this.room) return undefined;
    this.room -= more;
    const sizes = (this.classes[key] = new Float64Array(length).fill(-1));
    if (old) sizes.set(old);
    return sizes;
  }
}
