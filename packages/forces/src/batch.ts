import type { Duration } from './durations.js';

/** Signed, in N and mm. */
export interface SectionForces {
  readonly N: number;
  readonly My: number;
  readonly Mz: number;
  readonly V: number;
}

/** What many rows share. */
export interface RowLoading {
  readonly combination: string | undefined;
  /** The table, or its sheet. */
  readonly table: string;
  /** Under each code; nothing for a code that the rows do not serve. */
  readonly durations: readonly (Duration | undefined)[];
}

export interface ForceRow extends SectionForces {
  readonly loading: RowLoading;
  readonly number: number;
  readonly location: string | undefined;
}

/** Rows held at once: about 35 MB. Capacities are worked out once for each batch. */
const CAPACITY = 2 ** 19;

/** A row in `Batch.values`: N, My, Mz, V, its number, and its class under the code in hand. */
export const STRIDE = 6;

/**
 * Rows that wait to be checked. Tables list their members in any order, and to take one member at a time is several
 * times faster, and needs only that member's capacities in memory.
 */
export class Batch {
  readonly values: Float64Array = new Float64Array(STRIDE * CAPACITY);
  private readonly members = new Int32Array(CAPACITY);
  private readonly order = new Int32Array(CAPACITY);
  private readonly loadings: RowLoading[] = [];
  private readonly locations: (string | undefined)[] = [];
  private count = 0;

  /** Says whether the batch is now full. */
  add(member: number, { N, My, Mz, V, number, loading, location }: ForceRow): boolean {
    const { values, count } = this;
    const at = STRIDE * count;
    values[at] = N;
    values[at + 1] = My;
    values[at + 2] = Mz;
    values[at + 3] = V;
    values[at + 4] = number;
    this.members[count] = member;
    this.loadings[count] = loading;
    if (location !== undefined || count < this.locations.length) this.locations[count] = location;
    return ++this.count === CAPACITY;
  }

  loading(index: number): RowLoading {
    return this.loadings[index] as RowLoading;
  }

  row(index: number): ForceRow {
    const [N = 0, My = 0, Mz = 0, V = 0, number = 0] = this.values.subarray(STRIDE * index, STRIDE * index + 5);
    return { N, My, Mz, V, number, loading: this.loading(index), location: this.locations[index] };
  }

  /**
   * The rows of each member under one code, in classes: those of a class have one duration, and the same sign of N and
   * My, and Mz is zero in all or in none. So the same rules apply to all of them.
   */
  *byMember(code: number, memberCount: number): Generator<readonly [member: number, classes: number[][]]> {
    const { values, members, order, loadings, count } = this;
    const ends = new Int32Array(memberCount + 1);
    for (let index = 0; index < count; index++) (ends[(members[index] as number) + 1] as number)++;
    for (let member = 0; member < memberCount; member++) (ends[member + 1] as number) += ends[member] as number;
    for (let index = 0, at = 0; index < count; index++, at += STRIDE) {
      const duration = (loadings[index] as RowLoading).durations[code];
      const signs =
        6 * Math.sign(values[at] as number) + 2 * Math.sign(values[at + 1] as number) + (values[at + 2] ? 9 : 8);
      values[at + 5] = duration ? 18 * duration.index + signs : -1;
      order[(ends[members[index] as number] as number)++] = index;
    }
    for (let member = 0, place = 0; member < memberCount; member++) {
      const classes: number[][] = [];
      for (const end = ends[member] as number; place < end; place++) {
        const index = order[place] as number;
        const key = (values[STRIDE * index + 5] as number) | 0;
        if (key >= 0) (classes[key] ??= []).push(index);
      }
      if (classes.length > 0) yield [member, classes.filter(Boolean)];
    }
  }

  clear(): void {
    this.count = 0;
  }
}
