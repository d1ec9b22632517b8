// The three ways of joining the parts of a column.
import { constant, given, tabulated, type Term, term } from '@timbercodes/calc';
import { type ActingLayer, shearFlow, stackedSection } from '@timbercodes/members/composite';
import type { Context } from '@timbercodes/profile';
import { slenderness } from '@timbercodes/stability';
import { lacingFlexibility, rigidSlenderness, spacedSlenderness } from '@timbercodes/stability/built-up-columns';
import { InputError } from '@timbercodes/units';
import { capacityOf, fastenersOf } from '../built-up/fasteners.js';
import type { BuiltUpDesign, ColumnJoint } from '../built-up/rules.js';
import type { Timber } from '../built-up/timber.js';
import { givenLength } from '../member/index.js';
import type { JointedFields, LatticeFields, SpacedFields } from './fields.js';

/** What is known of a column whatever its form. */
export interface Shafts {
  readonly shaft: Timber;
  readonly height: Term;
  readonly design: BuiltUpDesign;
  readonly context: Context;
}

export interface Form {
  readonly name: 'spaced' | 'lattice' | 'jointed';
  readonly count: Term;
  /** A web between the shafts, with its `h` across the joints' plane. */
  readonly web?: Timber;
  /** Between the nodes of a flange, where the slenderness of the whole does not count its buckling there. */
  readonly freeLength?: Term;
  slenderness(duration: string): Term;
  /** The force in one connection under the column's shear, and its characteristic capacity. */
  force(V: Term): Term;
  readonly capacity?: Term;
}

/** Larsen's factor for the flexibility of the joints, under long-term and under shorter load. */
const flexibility: Readonly<Record<ColumnJoint, readonly [number, number]>> = {
  'glued packs': [1, 1],
  'nailed packs': [4, 3],
  'bolted packs': [3.5, 2.5],
  'glued gussets': [3, 2],
  'nailed gussets': [6, 4.5],
};

const tooFewBays = 'leaves fewer than three bays in the height, which the method needs.';

export function spacedForm(fields: SpacedFields, { shaft, height, design, context }: Shafts): Form {
  const { b } = shaft.piece;
  const { joint } = fields;
  const [gap, bay] = [givenLength('a', fields.gap, 'spaced.gap'), givenLength('l_1', fields.bay, 'spaced.bay')];
  const [widest, shortest] = [design.widestGap(joint), joint.endsWith('packs') ? 1.5 : 2];
  if (bay.value > height.value / 3 + 0.5)
    throw new InputError('spaced.bay', `${tooFewBays} Give at most a third of it.`);
  if (gap.value > widest * b.value)
    throw new InputError('spaced.gap', `is too wide for ${joint}. Give at most ${widest} times section.b.`);
  if (fields.packLength < shortest * gap.value)
    throw new InputError('spaced.packLength', `is too short for ${joint}. Give at least ${shortest} times the gap.`);
  if (!joint.startsWith('glued'))
    context.assume(
      'pack-fasteners',
      'Each joint has at least four nails or two bolts with connectors; nailed ones at the ends have four in a row.',
      'spaced.joint',
    );
  const count = given('n', fields.shafts, 'spaced.shafts', { label: 'shafts' });
  const rigid = rigidSlenderness({ length: height, shafts: count, thickness: b, gap });
  const own = slenderness(bay, b, '1');
  const least = design.leastLocalSlenderness;
  const local = least ? term('lambda_1_ef')`max(${least}, ${own})` : own;
  const share = constant(
    'k_T',
    [1, 0.5, 0.4][fields.shafts - 2] as number,
    `statics of ${fields.shafts} shafts, at the middle gap`,
  );
  return {
    name: 'spaced',
    count,
    slenderness(duration) {
      const long = design.isLongTerm(duration);
      const unverified = design.columnsUnverified || (long && joint === 'glued gussets');
      const eta = tabulated(
        'eta_j',
        flexibility[joint][long ? 0 : 1],
        `${joint}, ${long ? 'long-term' : 'shorter'} load`,
        { label: 'flexibility of the joints', unverified },
      );
      return spacedSlenderness({ rigid, local, shafts: count, eta });
    },
    force: (V) =>
      term('T_d', {
        unit: 'N',
        label: 'shear on one pack or pair of gussets',
      })`${share} * ${V} * ${bay} / (${gap} + ${b})`,
    capacity: capacityOf(fields.capacity, 'connection', 'spaced.capacity', context),
  };
}

/** Between the nodes on one flange. */
export const latticeBay = ({ pattern, centres, angle }: LatticeFields): number =>
  ((pattern === 'V' ? 2 : 1) * centres) / Math.tan(angle);

export function latticeForm(fields: LatticeFields, { shaft, height, design, context }: Shafts): Form {
  const { piece, E } = shaft;
  const { b, h } = piece;
  const { pattern, nails } = fields;
  const bay = latticeBay(fields);
  if (fields.centres <= b.value)
    throw new InputError('lattice.centres', 'leaves no room between the flanges. Give it from centre to centre.');
  if (bay > height.value / 3 + 0.5)
    throw new InputError('lattice.angle', `${tooFewBays} Give steeper diagonals, or closer flanges.`);
  if (slenderness(bay, b).value > 60)
    throw new InputError(
      'lattice.angle',
      'leaves a flange with a slenderness above 60 between its nodes. Give steeper diagonals, or thicker flanges.',
    );
  const centres = givenLength('h_c', fields.centres, 'lattice.centres');
  const angle = given('theta', fields.angle, 'lattice.angle', { unit: 'rad' });
  const count = constant('n', 2, 'the flanges of a lattice');
  const joints = nails
    ? {
        E,
        angle,
        nails: given('n_n', nails.count, 'lattice.nails.count'),
        slipModulus: design.stages[0].slip(
          given('K', nails.slipModulus, 'lattice.nails.slipModulus', { unit: 'N/mm' }),
          piece,
          piece,
        ),
      }
    : { eccentricity: givenLength('e', fields.eccentricity ?? 0, 'lattice.eccentricity') };
  const mu = lacingFlexibility({ pattern, length: height, centres, thickness: b, width: h, joints });
  const rigid = rigidSlenderness({
    length: height,
    shafts: count,
    thickness: b,
    gap: term('a', { unit: 'mm' })`${centres} - ${b}`,
  });
  if (pattern === 'N' && nails)
    context.assume(
      'lattice-posts',
      'The posts of the lacing have at least as many nails as a diagonal, times the sine of its angle.',
      'lattice.nails',
    );
  return {
    name: 'lattice',
    count,
    freeLength: term('l_1', {
      unit: 'mm',
      label: 'between the nodes of a flange',
    })`${pattern === 'V' ? 2 : 1} * ${centres} / tan(${angle})`,
    slenderness: () => design.latticeSlenderness({ rigid, length: height, centres, mu, glued: !nails }),
    force: (V) => term('D_d', { unit: 'N', label: 'force in a diagonal' })`${V} / sin(${angle})`,
    capacity: capacityOf(fields.capacity, 'connection', 'lattice.capacity', context),
  };
}

export function jointedForm(fields: JointedFields, web: Timber, { shaft, height, design, context }: Shafts): Form {
  const { piece, E } = shaft;
  const fasteners = fastenersOf(fields.fasteners, '1', 'jointed.fasteners', context);
  const slip = {
    spacing: fasteners.spacing,
    modulus: design.stages[0].slip(fasteners.slipModulus, piece, piece),
    span: height,
  };
  const flange = { E, b: piece.h, h: piece.b, slip };
  const section = stackedSection({
    top: flange,
    web: { E: web.E, b: web.piece.h, h: web.piece.b },
    bottom: fields.flanges > 1 ? flange : undefined,
  });
  const count = given('n', fields.flanges, 'jointed.flanges', { label: 'flanges' });
  return {
    name: 'jointed',
    count,
    web,
    slenderness: () =>
      term('lambda_ef', {
        label: 'effective slenderness',
      })`${height} * sqrt((${count} * ${E} * ${piece.A} + ${web.E} * ${web.piece.A}) / ${section.EI})`,
    force: (V) =>
      term('F_d', {
        unit: 'N',
        label: 'load on one fastener',
      })`${shearFlow(section, section.top as ActingLayer, V)} * ${fasteners.spacing}`,
    capacity: fasteners.capacity,
  };
}
