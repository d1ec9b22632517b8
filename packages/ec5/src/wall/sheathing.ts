import { constant, given, type Term, term } from '@timbercodes/calc';
import { givenLength } from '@timbercodes/elements/member';
import type { Sheathing } from '@timbercodes/elements/wall';
import { type Outcome, ratio } from '@timbercodes/profile';

export const fastenerOf = (face: Sheathing, path: string): { F: Term; s: Term } => ({
  F: given('F_f_Rd', face.fastenerCapacity, `${path}.fastenerCapacity`, { unit: 'N' }),
  s: givenLength('s', face.fastenerSpacing, `${path}.fastenerSpacing`),
});

/** The shear that the edge of a sheet carries for each mm of its length. */
export function edgeCapacity(face: Sheathing, path: string): Term {
  const { F, s } = fastenerOf(face, path);
  const increase = constant('k_edge', 1.2, 'fasteners along the edge of a sheet', { role: 'system' });
  return term('v_Rd', { unit: 'N/mm', label: 'capacity of an edge' })`${increase} * ${F} / ${s}`;
}

/** A check only where the fasteners stand too far apart. */
export function spacingBreach(face: Sheathing, path: string): Outcome[] {
  const most = constant('s_max', 150, 'nails on the edge of a sheet', { unit: 'mm', unverified: true });
  const reason = 'The fasteners on the edges of the sheets are more than 150 mm apart.';
  const verdict = ratio(fastenerOf(face, path).s, most, 'EN 1995-1-1 10.8');
  return face.fastenerSpacing > most.value ? [{ id: 'spacing', part: path, ...verdict, reason }] : [];
}
