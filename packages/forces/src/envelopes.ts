import type { TableMember } from './roster.js';
import type { ForceRow } from './batch.js';

/** Rows that wait for their other half. Programs write a member's `Max` and `Min` rows close together. */
const MOST_WAITING = 20_000;

const greater = (a: number, b: number): number => (Math.abs(a) >= Math.abs(b) ? a : b);

/**
 * The forces of an envelope's `Max` row do not act together: its N is the least compression, beside the greatest moment.
 * So each row is paired with its other half, and each N is also checked with the other's My and the greater Mz.
 */
export function envelopePairing(): (
  member: TableMember,
  row: ForceRow,
  half: string,
  combination: string | undefined,
) => ForceRow[] {
  const waiting = new Map<string, ForceRow[]>();
  let count = 0;
  return (member, row, half, combination) => {
    const place = [member.name, combination, row.location].join('\n');
    const otherKey = `${place}\n${half === 'max' ? 'min' : 'max'}`;
    const others = waiting.get(otherKey);
    const other = others?.shift();
    if (others?.length === 0) waiting.delete(otherKey);
    if (!other) {
      if (++count > MOST_WAITING) {
        waiting.clear();
        count = 1;
      }
      const key = `${place}\n${half}`;
      if (!waiting.get(key)?.push(row)) waiting.set(key, [row]);
      member.loneRows++;
      return [];
    }
    count--;
    member.loneRows--;
    member.pairedRows += 2;
    const Mz = greater(row.Mz, other.Mz);
    const location = `${row.location ? `${row.location}, ` : ''}with row ${other.number} of the envelope`;
    return [row.N, other.N].flatMap((N) => [row.My, other.My].map((My) => ({ ...row, N, My, Mz, location })));
  };
}
