import { given, type Term, term } from '@timbercodes/calc';
import type { Context } from '@timbercodes/profile';
import { formatQuantity, InputError } from '@timbercodes/units';
import { givenLength, warnIfImplausible } from '../member/index.js';
import { type ShapedBeam, steepest } from './fields.js';
import type { ApexZone } from './rules.js';

/** The shape of a beam. A section stands square to the soffit, and its x is that of its foot, on plan. */
export interface Outline {
  readonly span: number;
  depth(x: Term): Term;
  /** The height of the soffit above the supports, and its slope in rad. */
  soffit(x: number): { readonly rise: number; readonly slope: number };
  readonly greatestDepth: Term;
  /** The angle at which the top edge is sawn across the grain, and the stretches over which it is. */
  readonly taper?: { readonly angle: Term; readonly stretches: readonly (readonly [number, number])[] };
  /** `reach` is half the length of the apex zone. */
  readonly apex?: Pick<ApexZone, 'slope' | 'curve'> & { readonly reach: number };
}

type Dimension = 'apexDepth' | 'slope' | 'soffitSlope' | 'radius' | 'lamination';

const dimensions: Readonly<Record<ShapedBeam['shape'], readonly Dimension[]>> = {
  'single-tapered': ['apexDepth', 'slope'],
  'double-tapered': ['apexDepth', 'slope'],
  curved: ['slope', 'radius', 'lamination'],
  'pitched-cambered': ['slope', 'soffitSlope', 'radius', 'lamination'],
};

const ofDepth = { unit: 'mm', label: 'depth of the section' };
const ofGreatest = { unit: 'mm', label: 'greatest depth' };
const ofSlope = { unit: 'rad', label: 'slope of the top edge' };

function tapered(beam: ShapedBeam, L: Term, hs: Term, shown: (length: number) => string): Outline {
  const { apexDepth, slope } = beam;
  if (apexDepth === undefined && slope === undefined)
    throw new InputError('apexDepth', 'is missing. Give the greatest depth, or the slope of the top edge.');
  if (apexDepth !== undefined && slope !== undefined)
    throw new InputError('slope', 'follows from apexDepth. Give one of the two.');
  if (apexDepth !== undefined && apexDepth <= hs.value)
    throw new InputError('apexDepth', `found ${shown(apexDepth)}. Give more than the end depth of ${shown(hs.value)}.`);
  const single = beam.shape === 'single-tapered';
  const run = single ? L : term('l_tap', { unit: 'mm', label: 'length of the taper' })`${L} / 2`;
  const stated = apexDepth === undefined ? undefined : given('h_ap', apexDepth, 'apexDepth', ofGreatest);
  const angle = stated
    ? term('alpha', ofSlope)`atan((${stated} - ${hs}) / ${run})`
    : given('alpha', slope as number, 'slope', ofSlope);
  if (angle.value > steepest)
    throw new InputError('apexDepth', 'makes the top edge steeper than 25 deg. Give less, or look at the span.');
  const greatestDepth = stated ?? term('h_ap', ofGreatest)`${hs} + ${run} * tan(${angle})`;
  return {
    span: L.value,
    depth: (x) =>
      x.value <= run.value
        ? term('h', ofDepth)`${hs} + ${x} * tan(${angle})`
        : term('h', ofDepth)`${hs} + (${L} - ${x}) * tan(${angle})`,
    soffit: () => ({ rise: 0, slope: 0 }),
    greatestDepth,
    taper: { angle, stretches: [[0, L.value]] },
    apex: single ? undefined : { slope: angle, reach: Math.min(greatestDepth.value, L.value) / 2 },
  };
}

function bent(beam: ShapedBeam, L: Term, hs: Term, shown: (length: number) => string): Outline {
  const needed = (key: Dimension, what: string): number => {
    const value = beam[key];
    if (value === undefined) throw new InputError(key, `is missing. Give ${what}.`);
    return value;
  };
  const radius = given('r_in', needed('radius', 'the radius of the soffit'), 'radius', { unit: 'mm', label: 'radius' });
  const lamination = givenLength('t', needed('lamination', 'the thickness of the laminations'), 'lamination');
  const [r, half, curved] = [radius.value, L.value / 2, beam.shape === 'curved'];
  const ofLeg = { unit: 'rad', label: 'slope of the soffit at the supports' };
  const throughout = curved && beam.slope === undefined;
  if (throughout && half > r * Math.sin(steepest)) {
    const least = shown(half / Math.sin(steepest));
    throw new InputError('radius', `makes the ends steeper than 25 deg. Give at least ${least}, or the legs' slope.`);
  }
  const beta = throughout
    ? term('beta', ofLeg)`asin(${L} / (2 * ${radius}))`
    : beam.soffitSlope === undefined
      ? given('beta', needed('slope', 'the slope of the top edge'), 'slope', ofLeg)
      : given('beta', beam.soffitSlope, 'soffitSlope', ofLeg);
  const reach = Math.min(half, r * Math.sin(beta.value));
  if (r * Math.sin(beta.value) > half + 1) {
    const most = shown(half / Math.sin(beta.value));
    throw new InputError('radius', `found ${shown(r)}, so the curve is longer than the span. Give at most ${most}.`);
  }
  const soffit: Outline['soffit'] = (x) => {
    const slope = Math.asin(Math.max(-reach, Math.min(reach, half - x)) / r);
    const leg = Math.min(half - Math.abs(half - x), half - reach);
    return { slope, rise: leg * Math.tan(beta.value) + r * (Math.cos(slope) - Math.cos(beta.value)) };
  };
  const curve = { radius, legSlope: beta, lamination };
  if (curved) {
    const h = hs.named('h');
    return { span: L.value, depth: () => h, soffit, greatestDepth: h, apex: { curve, reach } };
  }

  const alpha = given('alpha', needed('slope', 'the slope of the top edge'), 'slope', ofSlope);
  if (beta.value > alpha.value + 1e-9)
    throw new InputError('soffitSlope', 'is steeper than the top edge. Give at most its slope.');
  const angle = term('alpha_t', { unit: 'rad', label: 'angle of the top edge to the grain' })`abs(${alpha} - ${beta})`;
  const greatestDepth = term('h_ap', ofGreatest)`
    ${hs} * cos(${angle}) / cos(${alpha}) + ${L} / 2 * (tan(${alpha}) - tan(${beta})) + ${radius} * (1 / cos(${beta}) - 1)`;
  function depth(x: Term): Term {
    const u = x.value <= half ? x : term('x_r', { unit: 'mm', label: 'from the right support' })`${L} - ${x}`;
    if (u.value <= half - reach) return term('h', ofDepth)`${hs} + ${u} / cos(${beta}) * tan(${angle})`;
    const theta = term('theta', { unit: 'rad', label: 'slope of the soffit' })`asin((${L} / 2 - ${u}) / ${radius})`;
    return term('h', ofDepth)`(${radius} + ${greatestDepth}) * cos(${alpha}) / cos(${alpha} - ${theta}) - ${radius}`;
  }
  const stretches = [
    [0, half - reach],
    [half + reach, L.value],
  ] as const;
  const taper = angle.value > 1e-9 && half - reach > 1 ? { angle, stretches } : undefined;
  return { span: L.value, depth, soffit, greatestDepth, taper, apex: { slope: alpha, curve, reach } };
}

export function outlineOf(beam: ShapedBeam, span: Term, endDepth: Term, context: Context): Outline {
  for (const key of new Set(Object.values(dimensions).flat())) {
    if (beam[key] === undefined || dimensions[beam.shape].includes(key)) continue;
    throw new InputError(
      key,
      `has no meaning for a ${beam.shape} beam, which takes ${dimensions[beam.shape].join(', ')}.`,
    );
  }
  warnIfImplausible(beam.radius, [1000, 1e6], 'mm', 'radius', context);
  warnIfImplausible(beam.lamination, [2.5, 55], 'mm', 'lamination', context);
  warnIfImplausible(beam.apexDepth, [50, 4000], 'mm', 'apexDepth', context);
  const shown = (length: number): string => formatQuantity(length, 'mm', context.profile.units);
  const outline = (beam.shape.endsWith('tapered') ? tapered : bent)(beam, span, endDepth.named('h_s'), shown);
  if ((beam.radius ?? Infinity) < 1.5 * outline.greatestDepth.value)
    throw new InputError('radius', 'is under 1.5 times the depth, too tight a curve for the formulas. Check its unit.');
  return outline;
}

/** The depth at a place, as a plain number. */
export const depthAt = (outline: Outline, x: number): number => outline.depth(givenLength('x', x, 'span')).value;
