// The yield limit equations of 12.3.1: Johansen's modes, each over its own reduction term.
import { type Annotation, constant, convert, greatest, least, tabulated, type Term, term } from '@timbercodes/calc';
import { type Mechanism, plasticMoment, yieldModes } from '@timbercodes/connections';
import { type FailureMode, type Layer, timberLayers } from '@timbercodes/elements/joint';
import { NotChecked } from '@timbercodes/profile';
import { aboutDowelBearing, dowelBearingStrength } from '../factors/dowel.js';
import { inInches, psi } from '../us-units.js';
import { bendingYieldStrength, diameterInShear, isLarge, isPointed, tipLength } from './fastener.js';
import { isWood, type Joint, specificGravity } from './joint.js';

const rightAngle = /* @__PURE__ */ constant('theta', Math.PI / 2, 'end grain counts as across the grain', {
  unit: 'rad',
});

const inEndGrain = ({ connection }: Joint, { index }: Layer): boolean => connection.endGrain === true && index === 1;

function bearingStrength(joint: Joint, layer: Layer): Term {
  const { d } = joint.connection.fastener;
  const fixed = (value: number, source: string): Term => tabulated('F_e', value * psi, source, aboutDowelBearing);
  if (layer.substance === 'concrete') return fixed(7500, 'NDS Table 12E, concrete');
  if (!isWood(layer)) {
    return inInches(layer.t.value) >= 0.25
      ? fixed(87_000, 'NDS Table 12B, ASTM A36 plate of 1/4 in or more')
      : fixed(61_850, 'NDS Table 12K, ASTM A653 grade 33 sheet under 1/4 in');
  }
  const G = specificGravity(joint, layer);
  if (layer.substance === 'timber')
    return dowelBearingStrength(G, d, inEndGrain(joint, layer) ? rightAngle : layer.angle);
  if (inInches(d.value) > 0.25) {
    throw new NotChecked('Bearing in a panel is covered for fasteners of up to 1/4 in only.', `${layer.path}.material`);
  }
  // A panel has no grain to speak of: the column for small fasteners holds up to 1/4 in itself.
  return dowelBearingStrength(G, 0).with({ unverified: layer.panel === 'plywood' && G.origin === 'default' });
}

const aboutBearingLength: Annotation = { unit: 'mm', label: 'bearing length, less half the tip', clause: 'NDS 12.3.5' };

function bearingLength({ connection: { fastener, last } }: Joint, layer: Layer): Term {
  if (layer !== last || !isPointed(fastener) || !isWood(layer)) return layer.t;
  const length = term('l', aboutBearingLength)`${layer.t} - ${tipLength(fastener)} / 2`;
  if (length.value > 0) return length;
  throw new NotChecked('Less than half of the tip enters the last layer, so nothing bears there.', `${layer.path}.t`);
}

const aboutReduction: Annotation = { label: 'reduction term', clause: 'NDS Table 12.3.1B', role: 'safety' };

/** R_d for a mode whose term is `coefficient` K_theta in a large fastener. */
function reductionTerms(joint: Joint, D: Term): (coefficient: number) => Term {
  const small = (symbol: string): Term =>
    inInches(D.value) <= 0.17
      ? tabulated(symbol, 2.2, 'NDS Table 12.3.1B, up to 0.17 in', aboutReduction)
      : term(symbol, { ...aboutReduction, empirical: true })`10 * ${convert(D, 'in')} + 0.5`;
  if (!isLarge(joint.connection.fastener)) {
    const Rd = small('R_d');
    return () => Rd;
  }
  const angles = timberLayers(joint.connection).map((layer) => (inEndGrain(joint, layer) ? rightAngle : layer.angle));
  const [only] = angles;
  const theta = only && angles.length === 1 ? only : greatest('theta', angles, { unit: 'rad' });
  const Ktheta = term('K_theta', { label: 'angle to grain coefficient' })`1 + 0.25 * ${theta} / (pi / 2)`;
  const thin = inInches(D.value) < 0.25 ? small('K_D') : undefined;
  return (coefficient) => term('R_d', aboutReduction)`${thin ?? coefficient} * ${Ktheta}`;
}

// Tables 12.3.1A and B. The side member is member 1.
const modeNames: Readonly<Record<Mechanism, readonly [letter: string, coefficient: number]>> = {
  'bearing-2': ['Im', 4],
  'bearing-1': ['Is', 4],
  rotation: ['II', 3.6],
  'hinge-in-1': ['IIIm', 3.2],
  'hinge-in-2': ['IIIs', 3.2],
  'two-hinges': ['IV', 3.2],
};

interface Bearing {
  readonly Fe: Term;
  readonly l: Term;
}

/** Of two side members, the lesser strength and the shorter length serve for both. */
function weakerOf(one: Bearing, other: Bearing): Bearing {
  const lesser = (symbol: string, a: Term, b: Term): Term =>
    a.value === b.value ? a : least(symbol, [a, b], { unit: a.unit, clause: 'NDS 12.3.8' });
  return { Fe: lesser('F_es', one.Fe, other.Fe), l: lesser('l_s', one.l, other.l) };
}

/** Z of one fastener over all its shear planes, and the modes of which it is the least. */
export function referenceLateralValue(joint: Joint): { Z: Term; modes: FailureMode[] } {
  const { connection, options, conditions } = joint;
  const { fastener, layers, planes } = connection;
  const D = diameterInShear(fastener, options.threadsInBearing ?? false, conditions.context);
  const My = plasticMoment(bendingYieldStrength(fastener), D);
  const reduction = reductionTerms(joint, D);
  const bearings = layers.map((layer) => ({ Fe: bearingStrength(joint, layer), l: bearingLength(joint, layer) }));

  const modesOf = (side: Bearing, main: Bearing, shear: 'single' | 'double'): FailureMode[] => {
    const [fh1, fh2] = [side.Fe.named('F_es'), main.Fe.named('F_em')];
    const dowel = { d: D, My, fh1, fh2, t1: side.l.named('l_s'), t2: main.l.named('l_m') };
    return yieldModes(dowel, shear)
      .map(({ mechanism, description, value }) => {
        const [letter, coefficient] = modeNames[mechanism];
        const about = { unit: 'N', label: `mode ${letter}`, clause: 'NDS Table 12.3.1A' };
        const Z = term(`Z_${letter}`, about)`${planes} * ${value} / ${reduction(coefficient)}`;
        return { letter, mechanism: description, value: Z };
      })
      .sort((a, b) => order.indexOf(a.letter) - order.indexOf(b.letter));
  };
  const order = Object.values(modeNames).map(([letter]) => letter);
  const weakest = (modes: readonly FailureMode[]): number => Math.min(...modes.map(({ value }) => value.value));

  const [first, second, third] = bearings as [Bearing, Bearing, Bearing?];
  // With four or more members each plane is taken in single shear, and the weakest serves for all (12.3.9).
  const modes =
    third && layers.length === 3
      ? modesOf(weakerOf(first, third), second, 'double')
      : bearings
          .slice(1)
          .map((next, index) => modesOf(bearings[index] as Bearing, next, 'single'))
          .reduce((a, b) => (weakest(b) < weakest(a) ? b : a));
  const multiple = layers.length > 3;
  const about: Annotation = {
    unit: 'N',
    label: 'reference lateral value of one fastener',
    clause: multiple ? 'NDS 12.3.9' : 'NDS 12.3.1',
    unverified: multiple,
  };
  const values = modes.map(({ value }) => value);
  return { Z: least('Z', values, about), modes };
}
