import { given, term } from '@timbercodes/calc';
import { type Diaphragm, diaphragms } from '@timbercodes/elements/diaphragm';
import { givenLength } from '@timbercodes/elements/member';
import { type Context, cover, type Coverage, type Evaluation, NotChecked, ratio } from '@timbercodes/profile';
import { edgeCapacity, spacingBreach } from '../wall/sheathing.js';

const clause = 'EN 1995-1-1 9.2.3.2';

function check({ span, depth, sheathing, chordCapacity, forces }: Diaphragm, context: Context): Evaluation {
  if (span < 2 * depth || span > 6 * depth)
    throw new NotChecked(
      `The span is ${(span / depth).toFixed(2)} times the depth; the method holds from 2 to 6.`,
      'span',
    );
  const [l, B] = [givenLength('l', span, 'span'), givenLength('B', depth, 'depth')];
  const q = given('q_d', forces.uniform, 'forces.uniform', { unit: 'N/mm' });
  const V = term('V_d', { unit: 'N', label: 'shear at a wall' })`${q} * ${l} / 2`;
  const N = term('N_d', { unit: 'N', label: 'force in a chord' })`${q} * ${l}^2 / (8 * ${B})`;
  const capacity = term('V_Rd', {
    unit: 'N',
    clause,
    unverified: true,
  })`${edgeCapacity(sheathing, 'sheathing')} * ${B}`;
  const checks = [{ id: 'shear', ...ratio(V, capacity, clause) }, ...spacingBreach(sheathing, 'sheathing')];
  if (chordCapacity === undefined) context.skip('chord', 'Give chordCapacity to check the chords.', 'chordCapacity');
  else checks.push({ id: 'chord', ...ratio(N, given('N_Rd', chordCapacity, 'chordCapacity', { unit: 'N' }), clause) });
  context.assume(
    'sheets',
    'Every edge of a sheet is supported, inner fasteners are at most 300 mm apart, and the fasteners fail before the sheets.',
  );
  return { checks, details: () => ({ reaction: V.value, chordForce: N.value }) };
}

/** Floor and roof diaphragms by the simplified method of EN 1995-1-1 9.2.3. */
export function diaphragmRules(): Coverage {
  return cover(diaphragms, { check });
}
