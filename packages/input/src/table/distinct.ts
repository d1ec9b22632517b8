import type { Block } from './block.js';
import type { Column } from './header.js';
import { PlainLines } from './plain-lines.js';
import type { Row } from './row.js';

/** Past this many, all are forgotten, so that memory stays bounded. */
const MOST_KNOWN = 200_000;
const MOST_WORDS = 2 ** 22;

/** After so many wrong guesses a row is looked up by its key, which is sure but slow. */
const MOST_TRIES = 8;

const UNMADE: unique symbol = Symbol();

/** By the number of bytes of a word that belong to a cell. */
const MASKS = Int32Array.of(0, 0xff, 0xffff, 0xffffff, -1);

function grown(old: Int32Array, least: number): Int32Array {
  if (old.length >= least) return old;
  const room = new Int32Array(2 * least);
  room.set(old);
  return room;
}

/**
 * Works something out from a row once for each distinct content of some columns: names and load cases, which a long
 * table repeats.
 */
export class Distinct<T> {
  private readonly indices: Int32Array;
  private readonly ids = new Map<string, number>();
  private values: (T | typeof UNMADE)[] = [];
  /** Each content's cells as their length and their bytes, four to a word. They stand side by side, for the processor's cache. */
  private words: Int32Array = new Int32Array();
  private wordCount = 0;
  /** By id: where its words start. */
  private starts: Int32Array = new Int32Array();
  /** By the hash of a row's words, or just after it: one more than its id. */
  private guesses = new Int32Array();
  private block: Block | undefined = undefined;
  private found: Int32Array = new Int32Array();

  constructor(
    columns: readonly (Column | undefined)[],
    private readonly make: (row: Row) => T,
  ) {
    this.indices = Int32Array.from(columns.flatMap((column) => column?.index ?? []));
  }

  /** What `make` gives for a row of a block. */
  of(block: Block, at: number): T {
    if (block !== this.block) this.open(block);
    const id = this.found[at] as number;
    const value = this.values[id] as T | typeof UNMADE;
    return value === UNMADE ? (this.values[id] = this.make(block.row(at))) : value;
  }

  private open(block: Block): void {
    if (this.ids.size > MOST_KNOWN || this.wordCount > MOST_WORDS) {
      this.ids.clear();
      this.guesses.fill(0);
      [this.values, this.wordCount] = [[], 0];
    }
    this.block = block;
    this.found = grown(this.found, block.size);
    if (block instanceof PlainLines && this.indices.every((index) => index < block.columns)) this.findInLines(block);
    else this.findInRows(block);
  }

  private findInRows(block: Block): void {
    const { found, indices } = this;
    for (let at = 0; at < block.size; at++) {
      const [row, above] = [block.row(at), at > 0 && block.row(at - 1)];
      const same = above && indices.every((index) => row.cells[index] === above.cells[index]);
      found[at] = same ? (found[at - 1] as number) : this.idOf(this.keyOf(row));
    }
  }

  private keyOf({ cells }: Row): string {
    let key = '';
    for (const index of this.indices) {
      const text = String(cells[index] ?? '');
      key += `:${text.length}:${text}`;
    }
    return key;
  }

  private idOf(key: string): number {
    let id = this.ids.get(key);
    if (id === undefined) this.ids.set(key, (id = this.values.push(UNMADE) - 1));
    return id;
  }

  private findInLines({ bytes, marks, columns, size }: PlainLines): void {
    const { found, indices } = this;
    const view = new DataView(bytes.buffer);
    // A row's words are written after those that are known, and stay there if they are new.
    const most = indices.length * ((marks[size * columns] as number) / 4 + 2 * size);
    const words = (this.words = grown(this.words, this.wordCount + Math.ceil(most)));
    const wanted = 2 * (this.ids.size + size);
    if (this.guesses.length < wanted) this.guesses = new Int32Array(2 ** Math.ceil(Math.log2(2 * wanted)));
    const { guesses } = this;
    const shift = Math.clz32(guesses.length) + 1;
    for (let at = 0; at < size; at++) {
      let end = this.wordCount;
      let hash = 0;
      for (let cell = 0; cell < indices.length; cell++) {
        const place = at * columns + (indices[cell] as number);
        const from = (marks[place] as number) + 1;
        const to = marks[place + 1] as number;
        words[end++] = to - from;
        for (let byte = from; byte < to; byte += 4) {
          const word = view.getInt32(byte, true) & (MASKS[Math.min(to - byte, 4)] as number);
          words[end++] = word;
          hash = Math.imul(hash ^ (hash >>> 15) ^ word, 0x9e3779b1);
        }
      }
      let slot = hash >>> shift;
      let id = (guesses[slot] as number) - 1;
      for (let tries = 0; id >= 0 && !this.fits(id, end); tries++) {
        slot = (slot + 1) & (guesses.length - 1);
        id = tries < MOST_TRIES ? (guesses[slot] as number) - 1 : -1;
      }
      if (id < 0) guesses[slot] = (id = this.search(end)) + 1;
      found[at] = id;
    }
  }

  private fits(id: number, end: number): boolean {
    const { words } = this;
    for (let own = this.wordCount, other = this.starts[id] as number; own < end; own++, other++)
      if (words[own] !== words[other]) return false;
    return true;
  }

  private search(end: number): number {
    const known = this.ids.size;
    const id = this.idOf(this.words.subarray(this.wordCount, end).join());
    if (id < known) return id;
    this.starts = grown(this.starts, id + 1);
    this.starts[id] = this.wordCount;
    this.wordCount = end;
    return id;
  }
}
