import type { Context, ForceTableSettings, Note } from '@timbercodes/profile';
import { formatPath, formatQuantity, InputError, parseQuantity, quote } from '@timbercodes/units';
import type { Tally } from './reader.js';
import type { Roster, TableMember } from './roster.js';
import type { Screen } from './screen.js';
import { counted, some } from './table-file.js';

/** A table that has been read. */
export interface Reading {
  readonly name: string;
  readonly tally: Tally;
  /** The most that the job accepts unchecked, in N and mm, by the column's name. */
  readonly negligible: ReadonlyMap<string, number>;
}

/** Reads `forceTable.negligible` against the columns that no check uses. */
export function negligibleOf({ negligible = {} }: ForceTableSettings, { sheets }: Tally): Map<string, number> {
  const columns = sheets.flatMap(({ layout }) => layout.unchecked);
  const limits = new Map<string, number>();
  for (const [name, text] of Object.entries(negligible))
    for (const { column, dimension } of columns.filter(
      (other) => other.column.name.toLowerCase() === name.toLowerCase(),
    ))
      try {
        limits.set(column.name, Math.abs(parseQuantity(text, dimension)));
      } catch (error) {
        throw error instanceof InputError
          ? new InputError(formatPath(['forceTable', 'negligible', name]), error.message)
          : error;
      }
  return limits;
}

/** What a member's rows leave unchecked, and what was assumed in reading them. */
export function remarkOnRows(
  member: TableMember,
  screen: Screen,
  { name, tally, negligible }: Reading,
  context: Context,
): void {
  const element = screen.design.prepared?.element;
  if (screen.rows === 0) {
    const message = `No row of ${name} is checked for ${quote(member.name)}.`;
    if (element?.forces) context.warn('no-rows', `${message} Only the forces in the job are.`, 'forces');
    else context.skip('no-rows', message);
    return;
  }
  for (const [heading, { value, row, unit }] of member.unchecked) {
    const [limit = 0, shown] = [
      negligible.get(heading),
      (size: number) => formatQuantity(size, unit, context.profile.units),
    ];
    const found = `${heading} reaches ${shown(value)} in row ${row}, and no check uses it.`;
    if (value <= limit * (1 + 1e-12))
      context.assume('negligible-component', `${found} The job accepts up to ${shown(limit)}.`);
    else context.skip('unused-component', `${found} Check it by other means, or accept it in forceTable.negligible.`);
  }
  if (screen.sharesDuration)
    context.warn(
      'one-duration',
      `Every combination is taken at the element's own duration, ${quote(element?.duration)}; one that lasts longer may govern. Give each its duration in a column or in forceTable.durations.`,
      'duration',
    );
  if (member.brokenRow !== undefined)
    context.skip(
      'broken-row',
      `Row ${member.brokenRow} has no forces, or ends before its last one. Is ${name} cut short? Write 0 where no force acts.`,
    );
  if (member.loneRows > 0)
    context.skip(
      'half-envelope',
      `${counted(member.loneRows, 'row')} marked Max or Min had no other half, and only the signs as they stand are checked. Export both halves, or the single combinations.`,
    );
  if (member.pairedRows > 0)
    context.assume(
      'envelope',
      'The forces of an envelope do not act together: its greatest and least N are each checked with its greatest and least My and the greater Mz.',
    );
  if (member.emptyCells > 0)
    context.assume('empty-cells', `${counted(member.emptyCells, 'empty cell')} of forces taken as zero.`);
  if (member.rivals.length > 0)
    context.assume(
      'first-pattern',
      `${quote(member.name)} fits ${some(member.rivals.map(quote))} too; ${quote(member.group.source.id)} comes first in the job.`,
      'members',
    );
  if (tally.shared)
    context.warn(
      'shared-value',
      'One set of rows serves several codes, but each factors loads in its own way, and allowable-stress codes not at all. Give the table a "code" column.',
    );
}

/** What concerns the table as a whole. */
export function tableNotes(roster: Roster, { name, tally }: Reading): { notChecked: Note[]; assumptions: Note[] } {
  const { rows, ignored, unmatched, strangers, sheets } = tally;
  const note = (id: string, message: string, path = 'forceTable'): Note => ({ id, message, path });
  const assumptions = sheets.map(({ name: sheet, axes, layout: { others } }) => {
    const unread = others.length > 0 ? ` Not read: ${some(others.map(({ heading }) => quote(heading)))}.` : '';
    return note('table-axes', `${sheet}: ${axes}${unread}`);
  });
  assumptions.unshift(
    note('table-rows', `${rows - ignored - unmatched} of ${counted(rows, 'row')} of ${name} checked.`),
  );
  if (ignored > 0)
    assumptions.push(
      note(
        'ignored-rows',
        `${counted(ignored, 'row')} passed over, by forceTable.ignore or as another code's.`,
        'forceTable.ignore',
      ),
    );
  const notChecked = [...roster.groups.values()].flatMap(({ source, idle, members }) =>
    idle.size > 0 && members.size > 0
      ? [note('idle-pattern', `No member of ${name} fits ${some([...idle].map(quote))}.`, `${source.path}.members`)]
      : [],
  );
  if (unmatched > 0) {
    const names = [...strangers].map(([stranger, row]) => `${stranger ? quote(stranger) : 'no name'} (row ${row})`);
    const message = `${counted(unmatched, 'row')} of ${name} ${unmatched === 1 ? 'matches' : 'match'} no member element: ${some(names, names.length, 20)}. Add them to the job, or list them in forceTable.ignore.members.`;
    notChecked.unshift(note('unmatched-rows', message));
  }
  return { notChecked, assumptions };
}
