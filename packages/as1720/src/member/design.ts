import { assumed, given, tabulated, type Term, term } from '@timbercodes/calc';
import { materialValue, type Piece } from '@timbercodes/elements/member';
import { isAs1720FGrade, isAs1720JointGroup, isAs1720Mgp } from '@timbercodes/materials/as1720';
import type { Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { sizeFactor } from '../factors/size.js';
import { materialConstant } from '../factors/stability.js';
import {
  capacityFactorFor,
  capacityRowOf,
  climateFactors,
  remarkOnTemperature,
  type Timber,
  timberOf,
} from '../timber.js';
import { type MemberOptions, memberOptions } from './options.js';

/** What is known of a piece whatever its loading. */
export interface Design {
  readonly piece: Piece;
  readonly timber: Timber;
  readonly options: MemberOptions;
  readonly context: Context;
  readonly phi: Term;
  readonly k4: Term;
  readonly k4Along: Term;
  readonly k6: Term;
}

export function designOf(piece: Piece, context: Context): Design {
  const { material, b, h } = piece;
  if (isAs1720JointGroup(material.grade)) {
    throw new InputError(
      'material',
      `found ${material.name}, a joint group, which has no strengths. Give a stress grade, such as MGP10 or F17.`,
    );
  }
  const timber = timberOf(material, piece.service, context, piece.green);
  const breadth = Math.min(b.value, h.value);
  if (isAs1720Mgp(material.grade) && Math.abs(breadth - 35) > 0.5 && Math.abs(breadth - 45) > 0.5) {
    context.warn(
      'mgp-breadth',
      `The values of ${material.name} are for pieces 35 or 45 mm broad. Use plies for a broader member.`,
      'section',
    );
  }
  remarkOnTemperature(piece.temperature, context);
  const { k4, k4Along, k6 } = climateFactors(timber, breadth, context);
  const phi = capacityFactorFor(capacityRowOf(material), context);
  return { piece, timber, options: context.options(memberOptions), context, phi, k4, k4Along, k6 };
}

const ofSized = { unit: 'MPa', label: 'strength at this size' };

/** MGP and A17 have their sizes in their table, and so has what was carried from a row of the real section. */
function atSize(strength: Term, size: Term, stress: 'bending' | 'tension', { material }: Piece): Term {
  if (material.sizeAdjusted || material.grade?.sizeAdjusted) return strength;
  if (stress === 'bending' && material.kind === 'glulam') return strength;
  const factor = sizeFactor(size, stress);
  return factor.value < 1 ? term(`${strength.symbol}_size`, ofSized)`${factor} * ${strength}` : strength;
}

/** f'b for bending of this depth of one piece. */
export function bendingStrength({ piece }: Design, depth: Term): Term {
  return atSize(materialValue(piece.material, 'fm'), depth, 'bending', piece);
}

/** f't at the larger side of one piece. */
export function tensileStrength({ piece, timber, context }: Design): Term {
  const { material, b, h } = piece;
  let strength = materialValue(material, 'ft0');
  if (isAs1720FGrade(material.grade)) {
    const source = `AS 1720.1 Table H2.1, ${material.name}, hardwood`;
    if (timber.hardwood) strength = tabulated(strength.symbol, material.grade.ft0Hardwood, source, strength.about);
    else if (timber.options.hardwood === undefined && !timber.species) {
      context.assume(
        'default-hardwood',
        `${material.name} takes the tensile strength of softwood. Set options.hardwood for a hardwood.`,
        'options.hardwood',
      );
    }
  }
  return atSize(strength, b.value > h.value ? b : h, 'tension', piece);
}

const ofShare = { label: 'temporary share of the design action' };
const ofConstant = { label: 'material constant' };
const safeShare =
  'For buckling, at most a quarter of the load is taken as temporary, the safe end; options.r sets the share.';

/** rho_b or rho_c: from Tables 3.1 and 3.3 for their grades, unless `options.r` asks for the formula behind them. */
export function constantOf(
  { piece: { material }, timber: { seasoned }, options }: Design,
  of: 'beam' | 'column',
  strength: Term,
): Term {
  const { grade } = material;
  if (options.r === undefined && (isAs1720FGrade(grade) || isAs1720Mgp(grade))) {
    const state = seasoned ? 'seasoned' : 'unseasoned';
    const listed = of === 'beam' ? grade.rhoB : grade.rhoC;
    const source = `AS 1720.1 Table ${of === 'beam' ? '3.1' : '3.3'}, ${grade.name}, ${state}`;
    return tabulated(
      of === 'beam' ? 'rho_b' : 'rho_c',
      typeof listed === 'number' ? listed : listed[state],
      source,
      ofConstant,
    );
  }
  const temporaryShare =
    options.r === undefined ? assumed('r', 0.25, safeShare, ofShare) : given('r', options.r, 'options.r', ofShare);
  return materialConstant(of, { E: materialValue(material, 'E'), strength, seasoned, temporaryShare });
}
