import { AXIAL, MAJOR, MINOR, STRIDE } from './batch.js';
import type { Box, MemberRows } from './box.js';
import { CLASSES, classKey, familyKey } from './classes.js';

/** One member's rows, in groups to which the same rules apply. */
export interface Groups {
  /** In the order of their first rows. */
  readonly classes: readonly Box[];
  /** The classes that differ only in N, joined for the rules that do not read it. */
  readonly families: readonly Box[];
}

/** Sorts the rows of one member after another into groups. */
export class Grouping {
  /** By the key of a class: its place among the member's classes, from 1. */
  private readonly slots: Int32Array;
  private slotOf = new Int32Array();
  private readonly durations: Int32Array;

  constructor(private readonly work: MemberRows) {
    this.durations = Int32Array.from(work.batch.loadings, (loading) => loading.durations[work.code]?.index ?? -1);
    this.slots = new Int32Array(CLASSES * (this.durations.reduce((a, b) => Math.max(a, b), 0) + 1));
  }

  /** Takes up a member's rows, and leaves their magnitudes in the work. */
  of(rows: Int32Array, bySense: boolean): Groups {
    if (this.slotOf.length < rows.length) this.slotOf = new Int32Array(2 * rows.length);
    const { work, slotOf, slots, durations } = this;
    work.gather(rows);
    const { sizes, places, order } = work;
    const keys: number[] = [];
    const ends = [0];
    for (let at = 0; at < rows.length; at++) {
      const N = sizes[STRIDE * at + AXIAL] as number;
      const My = sizes[STRIDE * at + MAJOR] as number;
      const Mz = sizes[STRIDE * at + MINOR] as number;
      for (let place = STRIDE * at; place < STRIDE * (at + 1); place++) sizes[place] = Math.abs(sizes[place] as number);
      const duration = durations[places[at] as number] as number;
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
    const classes = keys.map((_, index) => work.box(ends[index] as number, ends[index + 1] as number));
    return { classes, families: this.families(classes, keys, rows.length) };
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
        this.work.order.copyWithin(to, box.from, box.to);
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
}
