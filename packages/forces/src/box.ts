import { AXIAL, type Batch, MAJOR, MINOR, SHEAR, STRIDE } from './batch.js';
import { CLASSES, classKey, familyKey } from './classes.js';

/** Some of a member's rows, and the least and greatest magnitude of each force among them. */
export interface Box {
  /** Where its rows stand in the order of their `MemberRows`. */
  readonly from: number;
  readonly to: number;
  /** Its first row, in the batch. */
  readonly first: number;
  readonly least: readonly number[];
  readonly most: readonly number[];
}

/** One member's rows, in groups to which the same rules apply. */
export interface Groups {
  /** In the order of their first rows. */
  readonly classes: readonly Box[];
  /** The classes that differ only in N, joined for the rules that do not read it. */
  readonly families: readonly Box[];
}

/** Where a side of a box is cut. The worst row lies near the top, so most rows are passed over at the first cut. */
const CUT = 0.75;

/** One member's rows of a batch, copied side by side so that the search stays within the processor's cache. */
export class MemberRows {
  /** Each row's place in the batch. */
  private rows: Int32Array = new Int32Array();
  private sizes = new Float64Array();
  private slotOf = new Int32Array();
  /** Cutting a box shuffles its own stretch of this, and so leaves every box that holds it whole. */
  private order = new Int32Array();
  /** By the key of a class: its place among the member's classes, from 1. */
  private readonly slots: Int32Array;
  private readonly durations: Int32Array;

  constructor(
    readonly batch: Batch,
    readonly code: number,
  ) {
    this.durations = Int32Array.from(batch.loadings, (loading) => loading.durations[code]?.index ?? -1);
    this.slots = new Int32Array(CLASSES * (this.durations.reduce((a, b) => Math.max(a, b), 0) + 1));
  }

  /** Takes up a member's rows. */
  groups(rows: Int32Array, bySense: boolean): Groups {
    if (this.slotOf.length < rows.length) {
      const room = 2 * rows.length;
      [this.sizes, this.slotOf, this.order] = [
        new Float64Array(STRIDE * room),
        new Int32Array(room),
        new Int32Array(2 * room),
      ];
    }
    this.rows = rows;
    const { sizes, slotOf, order, slots, durations } = this;
    const keys: number[] = [];
    const ends = [0];
    this.gather();
    for (let at = 0; at < rows.length; at++) {
      const N = sizes[STRIDE * at + AXIAL] as number;
      const My = sizes[STRIDE * at + MAJOR] as number;
      const Mz = sizes[STRIDE * at + MINOR] as number;
      for (let place = STRIDE * at; place < STRIDE * (at + 1); place++) sizes[place] = Math.abs(sizes[place] as number);
      const duration = durations[slotOf[at] as number] as number;
      const key = classKey(duration, N, My, Mz, bySense);
      if (duration >= 0 && slots[key] === 0) ends[(slots[key] = keys.push(key))] = 0;
      const slot = duration >= 0 ? (slots[key] as number) : 0;
      slotOf[at] = slot;
      (ends[slot] as number)++;
    }
    // The rows that do not serve this code come first, and are in no box.
    for (let slot = 1; slot < ends.length; slot++) (ends[slot] as number) += ends[slot - 1] as number;
    const starts = ends.slice();
    for (let at = 0; at < rows.length; at++) order[--(starts[slotOf[at] as number] as number)] = at;
    for (const key of keys) slots[key] = 0;
    const classes = keys.map((_, index) => this.box(ends[index] as number, ends[index + 1] as number));
    return { classes, families: this.families(classes, keys, rows.length) };
  }

  /** The rows lie far apart. In a loop that does nothing else, the processor fetches many at once. */
  private gather(): void {
    const { rows, sizes, slotOf } = this;
    const { values, places } = this.batch;
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] as number;
      for (let axis = 0; axis < STRIDE; axis++) sizes[STRIDE * at + axis] = values[STRIDE * row + axis] as number;
      slotOf[at] = places[row] as number;
    }
  }

  /** Their rows are listed a second time, from this place in the order. */
  private families(classes: readonly Box[], keys: readonly number[], free: number): Box[] {
    const families: Box[] = [];
    const familyOf = (index: number): number => familyKey(keys[index] as number);
    const taken = new Set<number>();
    for (let head = 0, to = free; head < classes.length; head++) {
      if (taken.has(familyOf(head))) continue;
      taken.add(familyOf(head));
      const from = to;
      const { first, least, most } = classes[head] as Box;
      const [low, high] = [least.slice(), most.slice()];
      for (let index = head; index < classes.length; index++) {
        if (familyOf(index) !== familyOf(head)) continue;
        const box = classes[index] as Box;
        this.order.copyWithin(to, box.from, box.to);
        to += box.to - box.from;
        for (let axis = 0; axis < STRIDE; axis++) {
          low[axis] = Math.min(low[axis] as number, box.least[axis] as number);
          high[axis] = Math.max(high[axis] as number, box.most[axis] as number);
        }
      }
      families.push({ from, to, first, least: low, most: high });
    }
    return families;
  }

  private box(from: number, to: number): Box {
    const { sizes, order } = this;
    let first = order[from] as number;
    let leastN = Infinity,
      leastY = Infinity,
      leastZ = Infinity,
      leastV = Infinity;
    let mostN = 0,
      mostY = 0,
      mostZ = 0,
      mostV = 0;
    for (let place = from; place < to; place++) {
      const at = order[place] as number;
      const N = sizes[STRIDE * at + AXIAL] as number;
      const My = sizes[STRIDE * at + MAJOR] as number;
      const Mz = sizes[STRIDE * at + MINOR] as number;
      const V = sizes[STRIDE * at + SHEAR] as number;
      if (at < first) first = at;
      if (N < leastN) leastN = N;
      if (N > mostN) mostN = N;
      if (My < leastY) leastY = My;
      if (My > mostY) mostY = My;
      if (Mz < leastZ) leastZ = Mz;
      if (Mz > mostZ) mostZ = Mz;
      if (V < leastV) leastV = V;
      if (V > mostV) mostV = V;
    }
    const least = [leastN, leastY, leastZ, leastV];
    const most = [mostN, mostY, mostZ, mostV];
    return { from, to, first: this.rows[first] as number, least, most };
  }

  /** Whether some row of a box is of another combination. */
  differs({ from, to }: Box, combination: string | undefined): boolean {
    const other = (at: number): boolean => this.batch.loading(this.rows[at] as number).combination !== combination;
    return this.order.subarray(from, to).some(other);
  }

  /** The first row of a box that has exactly these magnitudes. */
  rowAt({ from, to }: Box, corner: readonly number[], axes: readonly number[]): number | undefined {
    const { sizes, order } = this;
    let found = -1;
    search: for (let place = from; place < to; place++) {
      const at = order[place] as number;
      for (let index = 0; index < axes.length; index++) {
        const axis = axes[index] as number;
        if (sizes[STRIDE * at + axis] !== corner[axis]) continue search;
      }
      if (found < 0 || at < found) found = at;
    }
    return found < 0 ? undefined : this.rows[found];
  }

  /** Cuts a box in two across its relatively widest side, the greater forces first. Nothing if its rows are all alike. */
  halves({ from, to, least, most }: Box, axes: readonly number[]): readonly [Box, Box] | undefined {
    const { sizes, order } = this;
    const spread = (axis: number): number => 1 - (least[axis] as number) / (most[axis] as number) || 0;
    const axis = axes.reduce((widest, other) => (spread(other) > spread(widest) ? other : widest));
    const low = least[axis] as number;
    const high = most[axis] as number;
    if (low === high) return undefined;
    const middle = low + CUT * (high - low);
    const cut = middle < high ? middle : low;
    let above = from;
    for (let place = from; place < to; place++) {
      const at = order[place] as number;
      order[place] = order[above] as number;
      order[above] = at;
      above += +((sizes[STRIDE * at + axis] as number) > cut);
    }
    return [this.box(from, above), this.box(above, to)];
  }
}
