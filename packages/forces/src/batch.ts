import type { Duration } from './durations.js';

/** Signed, in N and mm. */
interface SectionForces {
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

/** Rows held at once: as many as a spreadsheet's sheet has, in about 55 MB. Capacities are worked out once for each batch. */
const CAPACITY = 2 ** 20;

/** A table of no more rows than this does not take that memory. */
const FIRST_ROOM = 2 ** 12;

/** A row in `Batch.values`: N, My, Mz and V. */
export const STRIDE = 4;

/** Without a branch, which forces of either sign would mislead. */
const sign = (value: number): number => Number(value > 0) - Number(value < 0);

/**
 * Rows that wait to be checked. Tables list their members in any order, and to take one member at a time is several
 * times faster, and needs only that member's capacities in memory.
 */
export class Batch {
  values: Float64Array = new Float64Array(STRIDE * FIRST_ROOM);
  private numbers = new Float64Array(FIRST_ROOM);
  private members = new Int32Array(FIRST_ROOM);
  private order = new Int32Array(FIRST_ROOM);
  /** The signs of N and My and whether Mz is zero, as a number below 18. */
  private signs = new Uint8Array(FIRST_ROOM);
  /** Each row's place in `loadings`. */
  private places = new Int32Array(FIRST_ROOM);
  private readonly loadings: RowLoading[] = [];
  private readonly placeOf = new Map<RowLoading, number>();
  private readonly locations: (string | undefined)[] = [];
  private count = 0;

  /** Says whether the batch is now full. */
  add(member: number, { N, My, Mz, V, number, loading, location }: ForceRow): boolean {
    if (this.count === this.numbers.length) this.enlarge();
    const { values, places, count } = this;
    const at = STRIDE * count;
    values[at] = N;
    values[at + 1] = My;
    values[at + 2] = Mz;
    values[at + 3] = V;
    this.numbers[count] = number;
    this.members[count] = member;
    this.signs[count] = 6 * sign(N) + 2 * sign(My) + 8 + Number(Mz !== 0);
    places[count] =
      count > 0 && this.loading(count - 1) === loading ? (places[count - 1] as number) : this.place(loading);
    if (location !== undefined || count < this.locations.length) this.locations[count] = location;
    return ++this.count === CAPACITY;
  }

  private enlarge(): void {
    const holding = <Room extends { set(from: ArrayLike<number>): void }>(old: ArrayLike<number>, room: Room): Room => {
      room.set(old);
      return room;
    };
    this.values = holding(this.values, new Float64Array(STRIDE * CAPACITY));
    this.numbers = holding(this.numbers, new Float64Array(CAPACITY));
    this.members = holding(this.members, new Int32Array(CAPACITY));
    this.signs = holding(this.signs, new Uint8Array(CAPACITY));
    this.places = holding(this.places, new Int32Array(CAPACITY));
    this.order = new Int32Array(CAPACITY);
  }

  private place(loading: RowLoading): number {
    let place = this.placeOf.get(loading);
    if (place === undefined) this.placeOf.set(loading, (place = this.loadings.push(loading) - 1));
    return place;
  }

  loading(index: number): RowLoading {
    return this.loadings[this.places[index] as number] as RowLoading;
  }

  row(index: number): ForceRow {
    const force = (axis: number): number => this.values[STRIDE * index + axis] as number;
    const [number, location] = [this.numbers[index] as number, this.locations[index]];
    return { N: force(0), My: force(1), Mz: force(2), V: force(3), loading: this.loading(index), number, location };
  }

  /** Puts the rows in `order` by their members, and says where each member's rows end. */
  private sort(memberCount: number): Int32Array {
    const { members, order, count } = this;
    const ends = new Int32Array(memberCount + 1);
    for (let index = 0; index < count; index++) (ends[(members[index] as number) + 1] as number)++;
    for (let member = 0; member < memberCount; member++) (ends[member + 1] as number) += ends[member] as number;
    for (let index = 0; index < count; index++) order[(ends[members[index] as number] as number)++] = index;
    return ends;
  }

  /**
   * The rows of each member under one code, in classes: those of a class have one duration, and the same sign of N and
   * My, and Mz is zero in all or in none. So the same rules apply to all of them.
   */
  *byMember(code: number, memberCount: number): Generator<readonly [member: number, classes: number[][]]> {
    const { order, places, signs } = this;
    const durations = this.loadings.map((loading) => loading.durations[code]?.index ?? -1);
    const classesOf = (from: number, to: number): number[][] => {
      const classes: number[][] = [];
      for (let at = from; at < to; at++) {
        const index = order[at] as number;
        const duration = durations[places[index] as number] as number;
        if (duration >= 0) (classes[18 * duration + (signs[index] as number)] ??= []).push(index);
      }
      return classes.filter(Boolean);
    };
    const ends = this.sort(memberCount);
    for (let member = 0; member < memberCount; member++) {
      const classes = classesOf(ends[member - 1] ?? 0, ends[member] as number);
      if (classes.length > 0) yield [member, classes];
    }
  }

  clear(): void {
    this.count = this.loadings.length = 0;
    this.placeOf.clear();
  }
}
