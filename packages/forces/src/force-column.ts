import type { Block, NumberReader } from '@timbercodes/input/table';

/** Below these, in N and N*mm, a value is the round-off of an analysis. */
const NOISE = { force: 1e-4, moment: 0.1 };

/** One component of force in a table, read a block at a time. One that the table lacks is zero. */
export class ForceColumn {
  /** Of the cell that was read last. It counts as zero. */
  wasEmpty = false;
  private block: Block | undefined = undefined;
  private values: Float64Array = new Float64Array();
  private readonly noise: number;

  constructor(
    private readonly reader: NumberReader | undefined,
    dimension: keyof typeof NOISE,
    private readonly sign: number,
  ) {
    this.noise = NOISE[dimension];
  }

  open(block: Block): void {
    this.block = block;
    if (this.reader) this.values = this.reader.plain(block);
    else if (this.values.length < block.size) this.values = new Float64Array(block.size);
  }

  /** In N and mm. */
  read(at: number): number {
    this.wasEmpty = false;
    let value = this.values[at] as number;
    if (Number.isNaN(value)) value = +this.readFromRow(at);
    return Math.abs(value) < this.noise ? 0 : this.sign * value;
  }

  private readFromRow(at: number): number {
    const value = this.reader?.((this.block as Block).row(at));
    this.wasEmpty = value === undefined;
    return value ?? 0;
  }
}
