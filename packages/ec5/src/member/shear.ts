import { asTerm, constant, tabulated, type Term, term, type Value } from '@timbercodes/calc';
import { fullWidth, materialValue, type Notch, type Piece } from '@timbercodes/elements/member';
import type { MaterialKind } from '@timbercodes/materials';
import { type Context, NotChecked, ratio, type Verdict } from '@timbercodes/profile';
import { type Annex, annexCell, cellTerm, isUnverified } from '../annex.js';
import { serviceClassOf } from '../duration.js';
import { memberOptions } from './options.js';
import type { Strengths } from './strengths.js';

// The other codes allow for cracks in their shear strengths, so in a comparison k_cr counts with the strength.
const ofCracks = { label: 'crack factor', clause: 'EN 1995-1-1 6.1.7', role: 'strength' } as const;
const ofCapacity = { unit: 'N', label: 'shear capacity' };

function annexCrackFactor({ material, b, h, service }: Piece, annex: Annex, context: Context): Term {
  const { kind } = material;
  if (kind === 'lvl') return constant('k_cr', 1, 'LVL', ofCracks);
  const cell = annexCell(annex, `kcr.${kind}`, ({ kcr }) => kcr?.[kind], context);
  const source = `national annex, ${annex.name}`;
  if (!cell.source.startsWith('options')) {
    if (annex.kcrExposed !== undefined && context.options(memberOptions).exposed) {
      return tabulated('k_cr', annex.kcrExposed, `${source}, exposed`, {
        ...ofCracks,
        unverified: isUnverified(annex, 'kcrExposed'),
      });
    }
    const uncracked = annex.uncracked?.some(
      ({ glulam, upToServiceClass, upToSide = Infinity }) =>
        glulam === (kind === 'glulam') &&
        serviceClassOf(service) <= upToServiceClass &&
        Math.max(b.value, h.value) <= upToSide,
    );
    if (uncracked) return tabulated('k_cr', 1, `${source}, for this size and service class`, ofCracks);
  }
  if (typeof cell.value === 'number') return cellTerm('k_cr', { ...cell, value: cell.value }, ofCracks);
  const cracked = cellTerm('f_v_cr', { ...cell, value: cell.value.fv }, { unit: 'MPa' });
  return term('k_cr', ofCracks)`min(1, ${cracked} / ${materialValue(material, 'fv')})`;
}

/** k_cr of a piece under an annex, or the engineer's override. */
export function crackFactor(piece: Piece, annex: Annex, context: Context): Term {
  return context.factor(
    'kcr',
    context.overrides('kcr') ? constant('k_cr', 1, '', ofCracks) : annexCrackFactor(piece, annex, context),
  );
}

const notchConstants = { solid: 5, hardwood: 5, glulam: 6.5, lvl: 4.5 };
const notchClause = 'EN 1995-1-1 6.5.2';

/** A notch on the supported face: the whole depth, what is left of it, the distance to the reaction, and run over rise. */
export interface NotchShape {
  readonly h: Value;
  readonly remaining: Value;
  readonly x: Value;
  readonly slope?: Value;
}

/** k_v, (6.62). Lengths in mm. */
export function notchFactor({ h: depth, remaining, x, slope = 0 }: NotchShape, kind: MaterialKind): Term {
  const h = asTerm(depth, 'h', 'mm');
  const alpha = term('alpha', { label: 'share of the depth that is left' })`${asTerm(remaining, 'h_ef', 'mm')} / ${h}`;
  const kn = tabulated('k_n', notchConstants[kind], `(6.63), ${kind}`);
  const factor = term('k_v', {
    label: 'notch factor',
    clause: `${notchClause} (6.62)`,
    role: 'geometry',
    empirical: true,
  });
  return factor`min(1, ${kn} * (1 + 1.1 * ${slope}^1.5 / sqrt(${h})) / (sqrt(${h}) * (sqrt(${alpha} * (1 - ${alpha})) + 0.8 * ${x} / ${h} * sqrt(1 / ${alpha} - ${alpha}^2))))`;
}

export function shearCapacity(piece: Piece, strengths: Strengths, annex: Annex, context: Context): Term {
  return term(
    'V_Rd',
    ofCapacity,
  )`${crackFactor(strengths.sized, annex, context)} * ${strengths.design('fv', 'f_v_d')} * ${piece.A} / 1.5`;
}

export function notchedShear(
  V: Term,
  notch: Notch,
  piece: Piece,
  strengths: Strengths,
  annex: Annex,
  context: Context,
): Verdict {
  const { remaining, x, slope, face } = notch;
  if (remaining.value < piece.h.value / 2)
    context.warn('deep-notch', 'The notch takes more than half the depth, which some annexes forbid.', 'notch.depth');
  if (face === 'supported' && !x)
    throw new NotChecked('A notch on the supported face needs notch.x, from the reaction to its corner.', 'notch.x');
  const computed =
    face === 'supported' && x
      ? notchFactor({ h: piece.h, remaining, x, slope }, piece.material.kind)
      : constant('k_v', 1, 'notch on the face opposite the support', { label: 'notch factor', role: 'geometry' });
  const [kv, kcr] = [context.factor('kv', computed), crackFactor(strengths.sized, annex, context)];
  const capacity = term(
    'V_Rd',
    ofCapacity,
  )`${kv} * ${kcr} * ${strengths.design('fv', 'f_v_d')} * ${fullWidth(piece)} * ${remaining} / 1.5`;
  return ratio(V, capacity, notchClause);
}
