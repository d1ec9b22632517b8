import { AXIAL, type Batch, MAJOR, MINOR, SHEAR, STRIDE } from './batch.js';
import type { Duration } from './durations.js';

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

/** Where a side of a box is cut. The worst row lies near the top, so most rows are passed over at the first cut. */
const CUT = 0.75;

/** One member's rows of a batch, copied side by side so that the search stays within the processor's cache. */
export class MemberRows {
  /** Each row's place in the batch. */
  private rows: Int32Array = new Int32Array();
  /** Its forces: signed as they are gathered, and magnitudes once they are grouped. */
  sizes: Float64Array = new Float64Array();
  /** Its place among the batch's loadings. */
  places: Int32Array = new Int32Array();
  /** With room for each row twice. Cutting a box shuffles its own stretch, and so leaves every box that holds it whole. */
  order: Int32Array = new Int32Array();

  constructor(
    readonly batch: Batch,
    readonly code: number,
  ) {}

  /** The rows lie far apart. In a loop that does nothing else, the processor fetches many at once. */
  gather(rows: Int32Array): void {
    if (this.places.length < rows.length) {
      const room = 2 * rows.length;
      [this.sizes, this.places, this.order] = [
        new Float64Array(STRIDE * room),
        new Int32Array(room),
        new Int32Array(2 * room),
      ];
    }
    this.rows = rows;
    const { sizes, places } = this;
    const { values, places: loadings } = this.batch;
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] as number;
      for (let axis = 0; axis < STRIDE; axis++) sizes[STRIDE * at + axis] = values[STRIDE * row + axis] as number;
      places[at] = loadings[row] as number;
    }
  }

  box(from: number, to: number): Box {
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

  /** The one that the rows of a class or a family share. */
  durationOf({ first }: Box): Duration {
    return this.batch.loading(first).durations[this.code] as Duration;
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
