import { namesField, collecting, type Job, type JobElement, readField, type Run } from '@timbercodes/profile';
import { InputError, type Issue, parsePath, quote } from '@timbercodes/units';
import type { Batch } from './batch.js';
import { MemberRows } from './box.js';
import { Design, type Trials } from './design.js';
import { Grouping } from './groups.js';
import { isPattern, type NameIndex, nameIndex } from './patterns.js';
import { Screen } from './screen.js';
import { detached } from './table-file.js';

const MOST_MEMBERS = 100_000;

/** A `member` element, and the members of the table that it stands for. */
export interface Group {
  readonly source: JobElement;
  /** One for each code. */
  readonly designs: readonly Design[];
  readonly members: Map<string, TableMember>;
  /** Its patterns that no name of the table has fitted yet. */
  readonly idle: Set<string>;
}

/** The greatest magnitude in a column that no check uses. */
export interface Peak {
  value: number;
  row: number;
  readonly unit: string;
}

export interface TableMember {
  readonly name: string;
  /** Its place among all members. */
  readonly index: number;
  readonly group: Group;
  /** One for each code. */
  readonly screens: readonly Screen[];
  /** Its rows may go through the sieve, which serves one code only. */
  readonly sifted: boolean;
  /** By the sieve, since the last search. */
  droppedRows: number;
  /** By the name of the column. */
  readonly unchecked: Map<string, Peak>;
  /** Later elements whose patterns fit it too. */
  readonly rivals: readonly string[];
  emptyCells: number;
  /** The first row that has no force at all, or that ends before its last one. */
  brokenRow: number | undefined;
  /** Rows of envelopes, by whether they found their other half. */
  pairedRows: number;
  loneRows: number;
}

/** The names and patterns in an element's `members`. Their faults are reported when a code reads the element. */
export function namesOf({ fields }: Pick<JobElement, 'fields'>): readonly string[] {
  const [, raw] = Object.entries(fields).find(([key]) => key.toLowerCase() === 'members') ?? [];
  return raw === undefined ? [] : (collecting([], () => readField(namesField(), raw, parsePath('members'))) ?? []);
}

/** Which element of the job each member of the table belongs to. */
export class Roster {
  readonly groups: Map<JobElement, Group> = new Map();
  private readonly index: NameIndex<{ readonly group: Group; readonly name: string }>;
  private readonly members: TableMember[] = [];

  constructor(job: Job, runs: readonly Run[], issues: Issue[]) {
    const owners = new Map<string, JobElement>(job.byId);
    const entries = job.elements
      .filter(({ kind }) => kind.type === 'member')
      .flatMap((source) => {
        const names = namesOf(source);
        const designs = runs.map((run) => new Design(run, source));
        const group = { source, designs, members: new Map(), idle: new Set(names.filter(isPattern)) };
        this.groups.set(source, group);
        for (const name of names.filter((listed) => !isPattern(listed))) {
          const owner = owners.get(name) ?? source;
          if (owner !== source)
            issues.push({
              path: `${source.path}.members`,
              message: `${quote(name)} also belongs to element ${quote(owner.id)}. Name each member once.`,
            });
          owners.set(name, owner);
          this.memberOf(group, name);
        }
        return [source.id, ...names].map((name) => [name, { group, name }] as const);
      });
    this.index = nameIndex(entries);
  }

  /** The member that goes by one of these names: one that the job names wins over a pattern, and an earlier pattern over a later. */
  find(names: readonly string[]): TableMember | undefined {
    for (const name of names) {
      const named = this.index.named(name);
      if (named) return this.memberOf(named.group, named.name);
    }
    for (const name of names) {
      const [first, ...later] = this.index.matching(name);
      if (!first) continue;
      for (const { group, name: pattern } of [first, ...later]) group.idle.delete(pattern);
      const rivals = later.filter(({ group }) => group !== first.group).map(({ group }) => group.source.id);
      return this.memberOf(first.group, detached(name), rivals);
    }
    return undefined;
  }

  /** Searches a batch for each member's worst rows under each of so many codes, and empties it. */
  search(batch: Batch, codes: number): void {
    const rowsOf = batch.byMember(this.members.length);
    for (let code = 0; code < codes; code++) {
      const work = new MemberRows(batch, code);
      const grouping = new Grouping(work);
      // The members of one element share its capacities, but those of all elements would not fit in memory.
      const recent = new Map<Design, Trials | undefined>();
      for (const member of this.members) {
        const { screens, group, index } = member;
        const [screen, rows] = [screens[code] as Screen, rowsOf(index)];
        screen.rows += member.droppedRows;
        member.droppedRows = 0;
        const groups = grouping.of(rows, !screen.design.symmetric);
        if (groups.classes.length === 0) continue;
        screen.count(work, groups.classes);
        const trials = recent.get(screen.design) ?? screen.design.trials();
        if (recent.size > 200) recent.clear();
        if (group.members.size > 1) recent.set(screen.design, trials);
        if (trials) screen.search(work, groups, trials);
      }
    }
    batch.clear();
  }

  memberOf(group: Group, name: string, rivals: readonly string[] = []): TableMember {
    let member = group.members.get(name);
    if (!member) {
      if (this.members.length >= MOST_MEMBERS)
        throw new InputError('', `more than ${MOST_MEMBERS} members. Split the table and the job.`);
      const screens = group.designs.map((design) => new Screen(design));
      member = {
        name,
        group,
        index: this.members.length,
        screens,
        sifted: screens.length === 1 && group.designs.every(({ monotonic, symmetric }) => monotonic && symmetric),
        droppedRows: 0,
        unchecked: new Map(),
        rivals,
        emptyCells: 0,
        brokenRow: undefined,
        pairedRows: 0,
        loneRows: 0,
      };
      group.members.set(name, member);
      this.members.push(member);
    }
    return member;
  }
}
