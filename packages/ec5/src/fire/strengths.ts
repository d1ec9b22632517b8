import { constant, tabulated, type Term, term } from '@timbercodes/calc';
import { materialValue, type Piece } from '@timbercodes/elements/member';
import type { Context } from '@timbercodes/profile';
import { type Strength, type Strengths, systemFactor } from '../member/strengths.js';
import { fireClause } from './citation.js';
import type { HeatFactors } from './method.js';

// EN 1995-1-2 Table 2.1: from the 5 % to the 20 % value.
const fractiles = {
  solid: 1.25,
  hardwood: 1.25,
  glulam: 1.15,
  lvl: 1.1,
  'joints with side members of wood': 1.15,
  'fasteners loaded axially': 1.05,
} as const;

/** k_fi and gamma_M,fi. */
export function fireSafety(
  row: keyof typeof fractiles,
  context: Context,
): { readonly kfi: Term; readonly gammaM: Term } {
  const kfi = tabulated('k_fi', fractiles[row], fireClause(`Table 2.1, ${row}`), {
    label: 'from the 5 % to the 20 % value',
    role: 'safety',
  });
  const gammaM = constant('gamma_M_fi', 1, fireClause('2.3'), { label: 'partial factor in fire', role: 'safety' });
  return { kfi: context.factor('kfi', kfi), gammaM: context.factor('gammaMfi', gammaM) };
}

const ofStrength = { unit: 'MPa', label: 'design strength in fire', clause: /* @__PURE__ */ fireClause('2.3 (2.1)') };
const inSlenderness = { unit: 'MPa', label: 'for the slenderness in fire' };

/** The strengths of what is left of `piece`. Size factors stay those of the whole section, which the timber was graded as. */
export function fireStrengths(piece: Piece, heat: HeatFactors, hogging: boolean, context: Context): Strengths {
  const { material } = piece;
  const { kfi, gammaM } = fireSafety(material.kind, context);
  const ksys = systemFactor(piece, context);
  const heated = (strength: Strength, axis: 'y' | 'z'): Term =>
    strength === 'fm'
      ? heat.bending(axis, hogging)
      : strength === 'ft0'
        ? heat.tension()
        : strength === 'fv'
          ? heat.shear()
          : heat.compression();

  return {
    sized: piece,
    design(strength, symbol, size) {
      const [kmod, fk] = [heated(strength, symbol === 'f_m_z_d' ? 'z' : 'y'), materialValue(material, strength)];
      const value = term(`${symbol}_fi`, ofStrength);
      if (ksys && size) return value`${kmod} * ${kfi} * ${ksys} * ${size} * ${fk} / ${gammaM}`;
      const further = ksys ?? size;
      return further
        ? value`${kmod} * ${kfi} * ${further} * ${fk} / ${gammaM}`
        : value`${kmod} * ${kfi} * ${fk} / ${gammaM}`;
    },
    // k_fi raises strength and stiffness alike, so it cancels.
    stability(strength, axis) {
      const [fk, E05] = [materialValue(material, strength), materialValue(material, 'E05')];
      if (!heat.stiffness) return { strength: fk, E05 };
      return {
        strength: term(`${fk.symbol}_fi`, inSlenderness)`${heated(strength, 'y')} * ${fk}`,
        E05: term(`E_05_fi_${axis}`, inSlenderness)`${heat.stiffness(axis)} * ${E05}`,
      };
    },
  };
}
