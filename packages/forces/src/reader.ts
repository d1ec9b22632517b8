import type { CodeProfile, ForceTableSettings, Library } from '@timbercodes/profile';
import { Batch, type ForceRow } from './batch.js';
import { type Duration, durationFinder, type Loading } from './durations.js';
import type { Layout } from './layout.js';
import type { Roster, TableMember } from './roster.js';
import { Sieve } from './sieve.js';

/** What was read, and what of it was checked by nothing. */
export interface Tally {
  rows: number;
  ignored: number;
  unmatched: number;
  /** The first row of each name that matches no element, for the first thousand names. */
  readonly strangers: Map<string, number>;
  readonly sheets: { readonly name: string; readonly axes: string; readonly layout: Layout }[];
  /** Some row served more than one code. */
  shared: boolean;
}

/** What the sheets of one force table share while they are read. */
export class Reader {
  readonly tally: Tally = { rows: 0, ignored: 0, unmatched: 0, strangers: new Map(), sheets: [], shared: false };
  /** One for each code. */
  readonly finders: readonly ((loading: Loading) => Duration | undefined)[];
  private readonly batch = new Batch();
  private readonly sieve: Sieve;

  constructor(
    readonly roster: Roster,
    readonly library: Library,
    readonly profiles: readonly CodeProfile[],
    readonly settings: ForceTableSettings,
  ) {
    this.finders = profiles.map((profile) => durationFinder(settings, profile));
    this.sieve = new Sieve(roster.groups.size);
  }

  /** Keeps a row's values for the search, unless it cannot govern. */
  take(member: TableMember, row: ForceRow): void {
    const duration = row.loading.durations[0];
    // Rows that take the element's own duration are all looked at, for a warning.
    if (member.sifted && duration?.word !== undefined && this.sieve.drops(member.index, duration.index, row))
      member.droppedRows++;
    else if (this.batch.add(member.index, row)) this.search();
  }

  /** Searches the rows that wait. */
  search(): void {
    this.roster.search(this.batch, this.profiles.length);
  }
}
