import type { Block, NumberReader } from '@timbercodes/input/table';

/** Below these, in N and N*mm, a value is the round-off of an analysis. */
const NOISE = { force: 1e-4, moment: 0.1 };

/** One component of force in a table, read a block at a time. One that the table lacks is zero. */
export class ForceColumn {
  /** Of each row of the block, in N and mm. NaN for a cell that is no plain number, until it is settled. */
  values: Float64Array = new Float64Array();
  private readonly noise: number;

  constructor(
    private readonly reader: NumberReader | undefined,
    dimension: keyof typeof NOISE,
    private readonly sign: number,
  ) {
    this.noise = NOISE[dimension];
  }

  open(block: Block): void {
    if (!this.reader) {
      if (this.values.length < block.size) this.values = new Float64Array(block.size);
      return;
    }
    const values = (this.values = this.reader.plain(block));
    for (let at = 0; at < values.length; at++) values[at] = this.cleaned(values[at] as number);
  }

  /** Reads a cell that is no plain number, and says whether it is empty: that counts as zero. Only rows that are checked may be refused. */
  settle(block: Block, at: number): boolean {
    if (!Number.isNaN(this.values[at])) return false;
    const value = this.reader?.(block.row(at));
    this.values[at] = this.cleaned(value ?? 0);
    return value === undefined;
  }

  private cleaned(value: number): number {
    return Math.abs(value) < this.noise ? 0 : this.sign * value;
  }
}
