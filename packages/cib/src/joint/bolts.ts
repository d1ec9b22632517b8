// Bolts, dowels and screws: the code's own short list of yield modes, in N and mm. It has none with a single hinge.
import { constant, least, type Term, term } from '@timbercodes/calc';
import type { FailureMode } from '@timbercodes/elements/joint';
import { NotChecked } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { type Design, penetrationShare, type ResolvedLayer } from './design.js';
import { grainFactor } from './factors.js';

/** Fk of one fastener in one shear plane, with the modes behind it. */
export interface PerPlane {
  readonly Fk: Term;
  readonly modes?: readonly FailureMode[];
}

/** A timber layer as the formulas see it. */
interface Side {
  readonly k: Term;
  readonly t: Term;
}

const ofMode = { unit: 'N', empirical: true };
const ofPlane = { unit: 'N', label: 'characteristic capacity for each shear plane' };

function yieldStrength({ joint: { fastener }, context }: Design): Term {
  const { fyb, fu } = fastener;
  if (!fyb && !fu)
    throw new InputError('fastener.fyb', 'is missing. Give the yield strength, or fu, or a grade such as 4.6.');
  if (!fyb)
    context.assume(
      'yield-strength',
      'The yield strength is taken as 0.6 of fu; fastener.fyb sets another.',
      'fastener.fyb',
    );
  const fy = fyb ?? term('f_y', { unit: 'MPa', label: 'yield strength' })`0.6 * ${fu as Term}`;
  if (fy.value < 240 - 1e-6)
    context.warn(
      'soft-steel',
      'The rules are meant for a yield strength of at least 240 MPa.',
      fyb ? 'fastener.fyb' : 'fastener.fu',
    );
  return fy.with({ role: 'strength' });
}

const sideOf = ({ joint }: Design, { angle, t, index }: ResolvedLayer): Side => ({
  k: grainFactor(joint.fastener.d, angle).named(`k_${index + 1}`),
  t,
});

const coefficient = (value: number, mode: string): Term =>
  constant(`c_${mode}`, value, `coefficient of mode (${mode}), for N and mm`, { role: 'strength' });

function sideCrushed({ joint, rho }: Design, { k, t }: Side): FailureMode {
  const value = term('F_c', ofMode)`${coefficient(70, 'c')} * ${rho} * ${k} * ${t} * ${joint.fastener.d}`;
  return { letter: 'c', mechanism: 'the side member crushes', value };
}

/** The survey prints ρ for its root, which Johansen's load with two hinges restores. `plate` raises it for steel. */
function twoHinges(design: Design, one: Side, other: Side, plate?: Term): FailureMode {
  const { joint, rho } = design;
  const k = term('k_mean', { role: 'geometry' })`(${one.k} + ${other.k}) / 2`;
  const reference = constant('f_y_0', 240, 'the yield strength for which the formula is written', {
    unit: 'MPa',
    role: 'strength',
  });
  const free = term('F_d', { ...ofMode, label: 'two hinges (the root of ρ restored)' })`
    ${coefficient(75, 'd')} * ${joint.fastener.d}^2 * sqrt(${rho}) * sqrt(${k} * ${yieldStrength(design)} / ${reference})`;
  return {
    letter: 'd',
    mechanism: 'the fastener forms two hinges',
    value: plate ? term('F_d_plate', { unit: 'N' })`${plate} * ${free}` : free,
  };
}

const leastOf = (modes: readonly FailureMode[]): Term =>
  least(
    'F_k',
    modes.map(({ value }) => value),
    { ...ofPlane, role: 'strength' },
  );

/** The modes with `one` as member 1. */
function boltModes(design: Design, one: Side, other: Side): FailureMode[] {
  const { joint, rho } = design;
  const { d } = joint.fastener;
  if (joint.layers.length === 2) {
    const both = term('t_k', { unit: 'mm' })`${one.k} * ${one.t} + ${other.k} * ${other.t}`;
    const value = term('F_a', ofMode)`${coefficient(18, 'a')} * ${rho} * ${both} * ${d}`;
    return [
      { letter: 'a', mechanism: 'the fastener tilts and both members crush', value },
      sideCrushed(design, one),
      twoHinges(design, one, other),
    ];
  }
  if (joint.layers[1]?.substance === 'steel') {
    const clamped = constant('k_plate', 1.4, 'a steel plate in the middle clamps the fastener', { role: 'geometry' });
    return [sideCrushed(design, one), twoHinges(design, one, one, clamped)];
  }
  const value = term('F_b', ofMode)`${coefficient(35, 'b')} * ${rho} * ${other.k} * ${other.t} * ${d}`;
  return [
    { letter: 'b', mechanism: 'the middle member crushes', value },
    sideCrushed(design, one),
    twoHinges(design, one, other),
  ];
}

/** Member 1 and member 2 of each shear plane. Steel on the outside counts as a copy of the timber beside it. */
function pairsOf(design: Design): [Side, Side][] {
  const { joint, layers } = design;
  const sides = joint.layers
    .map(({ index }) => layers.find((layer) => layer.index === index))
    .map((layer) => layer && sideOf(design, layer));
  const [first, second, third] = sides;
  const pair = (outer: Side | undefined): [Side, Side] => [(outer ?? second) as Side, (second ?? outer) as Side];
  if (sides.length === 3) return [pair(first), pair(third)];
  return [pair(first).sort((a, b) => a.k.value * a.t.value - b.k.value * b.t.value)];
}

/** With unequal sides, the weaker serves both planes. */
export function boltsPerPlane(design: Design): PerPlane {
  const weakest = pairsOf(design)
    .map(([one, other]) => boltModes(design, one, other))
    .map((modes) => ({ modes, Fk: leastOf(modes) }))
    .reduce((a, b) => (b.Fk.value < a.Fk.value ? b : a));
  if (design.joint.fastener.kind === 'bolt') return weakest;
  const tight = constant('k_dowel', 1.25, 'dowels, in every mode', { role: 'geometry' });
  return { ...weakest, Fk: term('F_k_dowel', ofPlane)`${tight} * ${weakest.Fk}` };
}

export function screwsPerPlane(design: Design): PerPlane {
  if (design.joint.layers.length > 2)
    throw new NotChecked('The CIB code covers screws through two layers alone.', 'layers');
  const [head, point] = design.layers.map((layer) => sideOf(design, layer)) as [Side, Side?];
  const modes = point
    ? [sideCrushed(design, head), twoHinges(design, head, point)]
    : [twoHinges(design, head, head, constant('k_plate', 1.25, 'steel under the head', { role: 'geometry' }))];
  return { modes, Fk: term('F_k_screw', ofPlane)`${penetrationShare(design, 8)} * ${leastOf(modes)}` };
}
