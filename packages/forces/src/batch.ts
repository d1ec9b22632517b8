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

/** Rows held at once: they take 25 MB. Capacities are worked out once for each batch. */
const CAPACITY = 2 ** 19;

/** A table of no more rows than this does not take that memory. */
const FIRST_ROOM = 2 ** 12;

/** The places of N, My, Mz and V in a row of `Batch.values`, and its length. */
export const AXIAL = 0;
export const MAJOR = 1;
export const MINOR = 2;
export const SHEAR = 3;
export const STRIDE = 4;

/**
 * Rows that wait to be checked. Tables list their members in any order, and to take one member at a time is several
 * times faster, and needs only that member's capacities in memory.
 */
export class Batch {
  values: Float64Array = new Float64Array(STRIDE * FIRST_ROOM);
  /** Each row's place in `loadings`. */
  places: Int32Array = new Int32Array(FIRST_ROOM);
  readonly loadings: RowLoading[] = [];
  private numbers = new Uint32Array(FIRST_ROOM);
  private members = new Int32Array(FIRST_ROOM);
  private order = new Int32Array(FIRST_ROOM);
  private readonly placeOf = new Map<RowLoading, number>();
  private readonly locations: (string | undefined)[] = [];
  private count = 0;

  /** Says whether the batch is now full. */
  add(member: number, { N, My, Mz, V, number, loading, location }: ForceRow): boolean {
    if (this.count === this.numbers.length) this.enlarge();
    const { values, places, count } = this;
    const at = STRIDE * count;
    values[at + AXIAL] = N;
    values[at + MAJOR] = My;
    values[at + MINOR] = Mz;
    values[at + SHEAR] = V;
    this.numbers[count] = number;
    this.members[count] = member;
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
    this.numbers = holding(this.numbers, new Uint32Array(CAPACITY));
    this.members = holding(this.members, new Int32Array(CAPACITY));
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
    return {
      N: force(AXIAL),
      My: force(MAJOR),
      Mz: force(MINOR),
      V: force(SHEAR),
      loading: this.loading(index),
      number: this.numbers[index] as number,
      location: this.locations[index],
    };
  }

  /** The rows of each of so many members, in the order in which they came. */
  byMember(memberCount: number): (member: number) => Int32Array {
    const { members, order, count } = this;
    const ends = new Int32Array(memberCount + 1);
    for (let index = 0; index < count; index++) (ends[(members[index] as number) + 1] as number)++;
    for (let member = 0; member < memberCount; member++) (ends[member + 1] as number) += ends[member] as number;
    for (let index = 0; index < count; index++) order[(ends[members[index] as number] as number)++] = index;
    return (member) => order.subarray(ends[member - 1] ?? 0, ends[member]);
  }

  clear(): void {
    this.count = this.loadings.length = 0;
    this.placeOf.clear();
  }
}
