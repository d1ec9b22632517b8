import type { Row } from './row.js';

/** Rows that follow one another, each named by its place `at`, from 0. It holds until the next block is asked for. */
export interface Block {
  readonly size: number;
  row(at: number): Row;
  /** `row(at).number`, but quicker. */
  rowNumber(at: number): number;
}

/** Rows whose cells have been cut out. */
export class RowList implements Block {
  readonly size: number;

  constructor(private readonly rows: readonly Row[]) {
    this.size = rows.length;
  }

  row(at: number): Row {
    return this.rows[at] as Row;
  }

  rowNumber(at: number): number {
    return this.row(at).number;
  }
}

/** The rows of a file from its top, titles and all. */
export interface Grid {
  readonly blocks: IterableIterator<Block>;
  /** Between the cells of a CSV file. */
  readonly separator?: string;
  /** The name of a workbook's sheet. */
  readonly sheet?: string;
  readonly otherSheets?: ReadonlyMap<string, () => Grid>;
}

export const rowsIn = (block: Block): Row[] => Array.from({ length: block.size }, (_, at) => block.row(at));

/** Few enough that the rows of one block die young. */
const BLOCK_CELLS = 8192;

export function* inBlocks(rows: Iterable<Row>): Generator<Block> {
  let gathered: Row[] = [];
  let cells = 0;
  for (const row of rows) {
    gathered.push(row);
    if ((cells += row.cells.length) < BLOCK_CELLS) continue;
    yield new RowList(gathered);
    [gathered, cells] = [[], 0];
  }
  if (gathered.length > 0) yield new RowList(gathered);
}
