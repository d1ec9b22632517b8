import { constant, tabulated, type Term, term } from '@timbercodes/calc';
import { freeLength, type Loading, materialValue, type Piece, type State } from '@timbercodes/elements/member';
import { secondMoment, sectionModulus, torsionConstant } from '@timbercodes/members';
import type { Context } from '@timbercodes/profile';
import { bendingSlenderness, criticalBendingStress, lateralBucklingFactor } from '@timbercodes/stability';
import type { Annex } from '../annex.js';
import { memberOptions } from './options.js';
import { shearModulus, type Strengths } from './strengths.js';

const clause = 'EN 1995-1-1 6.3.3';
const ofLength = { unit: 'mm', label: 'effective length, load on the compression edge', clause };
const held = /* @__PURE__ */ constant('k_crit', 1, 'the compression edge is held all along', {
  label: 'lateral buckling factor',
  clause,
  role: 'stability',
});

/** Table 6.1. An overhang is not the table's fixed cantilever, as its root can turn and warp, so it takes the safe row. */
const lengthRatios: Readonly<Partial<Record<Loading, readonly [number, string]>>> = {
  uniform: [0.9, 'simple span, uniform load'],
  'midspan-point': [0.8, 'simple span, point load at midspan'],
};

function effectiveLength({ h }: Piece, state: State): Term | undefined {
  if (state.lateral.effectiveLength) return state.lateral.effectiveLength;
  const free = freeLength(state);
  if (!free) return undefined;
  const row = lengthRatios[state.lateral.loading];
  if (!row) return term('l_ef', ofLength)`${free} + 2 * ${h}`;
  return term('l_ef', ofLength)`${tabulated('k_ef', row[0], `Table 6.1, ${row[1]}`)} * ${free} + 2 * ${h}`;
}

function criticalStress({ b, h, material }: Piece, length: Term, E05: Term, annex: Annex, context: Context): Term {
  const form = context.options(memberOptions).criticalStress ?? (material.kind === 'solid' ? 'simple' : 'general');
  if (form === 'simple') {
    return term('sigma_m_crit', {
      unit: 'MPa',
      label: 'critical bending stress',
      clause: `${clause} (6.32)`,
    })`0.78 * ${b}^2 * ${E05} / (${h} * ${length})`;
  }
  const ofModulus = { unit: 'MPa', label: 'shear modulus, 5 %' };
  const listed = material.values.G05;
  // Where the modulus for stability is not the listed one, as in fire, G follows it.
  const G05 = !listed
    ? term('G_05', ofModulus)`${shearModulus(material, context)} * ${E05} / ${materialValue(material, 'E')}`
    : E05.value === material.values.E05?.value
      ? listed
      : term('G_stab', ofModulus)`${listed} * ${E05} / ${materialValue(material, 'E05')}`;
  const increase = material.kind === 'glulam' ? annex.glulamLateralStiffness : undefined;
  const G = increase
    ? term('G_ef', { unit: 'MPa' })`${tabulated('k_EG', increase, `national annex, ${annex.name}, glulam`)} * ${G05}`
    : G05;
  const stiffness = {
    E: E05,
    G,
    Iz: secondMoment(h, b, undefined, 'I_z'),
    Itor: torsionConstant(b, h),
    Wy: sectionModulus(b, h, undefined, 'W_y'),
  };
  return criticalBendingStress(stiffness, length).cite(`${clause} (6.31)`);
}

export interface LateralBuckling {
  readonly kcrit: Term;
  /** Whether there is a length over which the compression edge is free. */
  readonly free: boolean;
}

/** k_crit of one ply. */
export function lateralBuckling(
  piece: Piece,
  state: State,
  strengths: Strengths,
  annex: Annex,
  context: Context,
): LateralBuckling {
  const length = effectiveLength(piece, state);
  if (!length) return { kcrit: context.factor('kcrit', held), free: context.overrides('kcrit') };
  const { strength, E05 } = strengths.stability('fm', 'z');
  const relative = bendingSlenderness(strength, criticalStress(piece, length, E05, annex, context));
  return { kcrit: context.factor('kcrit', lateralBucklingFactor(relative).cite(`${clause} (6.34)`)), free: true };
}
