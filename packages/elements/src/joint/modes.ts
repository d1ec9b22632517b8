import type { Listing, Outcome } from '@timbercodes/profile';
import { unitSize } from '@timbercodes/units';
import type { FailureMode, JointVerdict } from './rules.js';

const inNewtons = ({ value }: FailureMode): number => value.value * unitSize(value.unit);

function governingOf({ modes = [], governing }: JointVerdict): readonly FailureMode[] {
  return governing ?? [...modes].sort((a, b) => inNewtons(a) - inNewtons(b)).slice(0, 1);
}

/** Modes that a code lists once for each of two like layers count as one. */
function rowsOf(verdict: JointVerdict): { mode: string; mechanism: string; value: number; governs: boolean }[] {
  const governing = governingOf(verdict);
  const rows = new Map<string, ReturnType<typeof rowsOf>[number]>();
  for (const mode of verdict.modes ?? []) {
    const key = `${mode.letter}|${mode.mechanism}|${mode.value.value}`;
    const governs = governing.includes(mode) || (rows.get(key)?.governs ?? false);
    rows.set(key, { mode: mode.letter, mechanism: mode.mechanism, value: inNewtons(mode), governs });
  }
  return [...rows.values()];
}

/** A verdict as a check that lists its modes, and names the governing one by its letter and by its mechanism. */
export function withModes(id: string, verdict: JointVerdict): Outcome {
  const { modes } = verdict;
  if (!modes || modes.length === 0) return { id, ...verdict };
  const governing = governingOf(verdict);
  const joined = (key: 'letter' | 'mechanism', by: string): string =>
    [...new Set(governing.map((mode) => mode[key]))].join(by);
  const [mode, mechanism] = [joined('letter', ', '), joined('mechanism', '; ')];
  return {
    id,
    ...verdict,
    location: [verdict.location, `mode ${mode}: ${mechanism}`].filter(Boolean).join(', '),
    shown: [...modes.map(({ value }) => value), ...(verdict.shown ?? [])],
    details: { mode, mechanism, modes: rowsOf(verdict), ...verdict.details },
  };
}

export function modeTable(id: string, verdict: JointVerdict): Listing[] {
  const rows = rowsOf(verdict).map(({ mode, mechanism, value, governs }) => [
    mode,
    mechanism,
    value,
    governs ? 'governs' : '',
  ]);
  const columns = [{ label: 'mode' }, { label: 'mechanism' }, { label: 'value', unit: 'N' }, { label: '' }];
  return rows.length > 0 ? [{ type: 'table', title: `Failure modes, ${id}`, columns, rows }] : [];
}
