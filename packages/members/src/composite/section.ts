// Sections of several parts, glued or slipping: the gamma method (Möhler; EN 1995-1-1 Annex B; CIB 1979 Annex 7A).
import { asTerm, positiveTerm, sum, sumOfProducts, type Term, term, type Value } from '@timbercodes/calc';
import { secondMoment } from '../rectangle.js';

/** A rectangle of a composite section. */
export interface Layer {
  /** The last subscript of its symbols. */
  readonly name: string;
  /** Below zero for what is cut out of another layer. */
  readonly E: Value;
  readonly b: Value;
  readonly h: Value;
  /** The depth of its centroid below any one level. */
  readonly z: Value;
  /** Of its joint to the web: the length of beam for each fastener, one fastener's slip modulus, and the span. Rigid if left out. */
  readonly slip?: { readonly spacing: Value; readonly modulus: Value; readonly span: Value };
}

/** A layer in its section. */
export interface ActingLayer {
  readonly name: string;
  readonly E: Term;
  readonly b: Term;
  readonly h: Term;
  readonly A: Term;
  /** The share of its axial stiffness that acts; only where it slips. */
  readonly gamma?: Term;
  /** gamma E A. */
  readonly axialStiffness: Term;
  /** From the neutral axis down to its centroid. */
  readonly a: Term;
}

export interface CompositeSection {
  readonly EI: Term;
  /** In the order given. */
  readonly layers: readonly ActingLayer[];
}

const ofStiffness = { unit: 'N*mm2', label: 'effective bending stiffness' };

function withStiffness({ name, slip, ...layer }: Layer): Omit<ActingLayer, 'a'> & { readonly z: Term } {
  const [b, h] = [positiveTerm(layer.b, `b_${name}`, 'mm'), positiveTerm(layer.h, `h_${name}`, 'mm')];
  const [E, z] = [asTerm(layer.E, `E_${name}`, 'MPa'), asTerm(layer.z, `z_${name}`, 'mm')];
  const A = term(`A_${name}`, { unit: 'mm2' })`${b} * ${h}`;
  const stiffness = term(`EA_${name}`, { unit: 'N', label: 'axial stiffness that acts' });
  if (!slip) return { name, E, b, h, A, z, axialStiffness: stiffness`${E} * ${A}` };
  const [s, l] = [positiveTerm(slip.spacing, `s_${name}`, 'mm'), positiveTerm(slip.span, 'l', 'mm')];
  const K = positiveTerm(slip.modulus, `K_${name}`, 'N/mm');
  const gamma = term(`gamma_${name}`, {
    label: 'efficiency of the joint',
  })`1 / (1 + pi^2 * ${E} * ${A} * ${s} / (${K} * ${l}^2))`;
  return { name, E, b, h, A, z, gamma, axialStiffness: stiffness`${gamma} * ${E} * ${A}` };
}

/** Stiffness and neutral axis. Exact when glued; with slip, exact for a sine load and at most one slipping layer on each side of the web. */
export function compositeSection(given: readonly Layer[]): CompositeSection {
  const parts = given.map(withStiffness);
  const first = sumOfProducts(
    'ES',
    parts.map(({ axialStiffness, z }) => [axialStiffness, z]),
    { unit: 'N*mm' },
  );
  const whole = sum(
    'EA',
    parts.map(({ axialStiffness }) => axialStiffness),
    { unit: 'N' },
  );
  const axis = term('z_0', { unit: 'mm', label: 'depth of the neutral axis' })`${first} / ${whole}`;
  const layers = parts.map(({ z, ...part }) => ({
    ...part,
    a: term(`a_${part.name}`, { unit: 'mm' })`${z} - ${axis}`,
  }));
  const shares = layers.map(
    ({ name, E, b, h, axialStiffness, a }) =>
      term(`EI_${name}`, {
        unit: 'N*mm2',
      })`${E} * ${secondMoment(b, h, undefined, `I_${name}`)} + ${axialStiffness} * ${a}^2`,
  );
  return { EI: sum('EI_ef', shares, ofStiffness), layers };
}

/** The magnitudes of a layer's stresses under a moment: at its centroid, from its own bending, and at its outer edge. */
export function layerStresses(
  { EI }: CompositeSection,
  { name, E, h, gamma, a }: ActingLayer,
  moment: Value,
): { readonly mean: Term; readonly bending: Term; readonly edge: Term } {
  const M = asTerm(moment, 'M', 'N*mm');
  const axial = term(`sigma_${name}`, { unit: 'MPa', label: 'stress at the centroid' });
  const mean = gamma ? axial`${gamma} * ${E} * abs(${a}) * ${M} / ${EI}` : axial`${E} * abs(${a}) * ${M} / ${EI}`;
  const bending = term(`sigma_m_${name}`, { unit: 'MPa', label: 'bending stress' })`0.5 * ${E} * ${h} * ${M} / ${EI}`;
  const edge = term(`sigma_max_${name}`, { unit: 'MPa', label: 'stress at the edge' })`${mean} + ${bending}`;
  return { mean, bending, edge };
}

/** The shear for each mm of the joint between a flange and the web. */
export function shearFlow({ EI }: CompositeSection, { name, axialStiffness, a }: ActingLayer, shear: Value): Term {
  const V = asTerm(shear, 'V', 'N');
  return term(`t_${name}`, { unit: 'N/mm', label: 'shear flow' })`${axialStiffness} * abs(${a}) * ${V} / ${EI}`;
}

/** The greatest shear stress in a web, with the flange under it if there is one. The neutral axis may lie outside the web. */
export function webShearStress(
  { EI }: CompositeSection,
  web: ActingLayer,
  below: ActingLayer | undefined,
  shear: Value,
): Term {
  const { E, b, h, a } = web;
  const x = term('x', { unit: 'mm', label: 'depth of web below the neutral axis' })`min(${h}, max(0, ${h} / 2 + ${a}))`;
  const own = term('ES_w', { unit: 'N*mm' })`${E} * ${b} * ${x} * (${h} / 2 + ${a} - ${x} / 2)`;
  const first = below ? term('ES_max', { unit: 'N*mm' })`${own} + ${below.axialStiffness} * ${below.a}` : own;
  return term('tau', {
    unit: 'MPa',
    label: 'greatest shear stress',
  })`${first} * ${asTerm(shear, 'V', 'N')} / (${b} * ${EI})`;
}

/** A top flange, a web and a bottom flange that lie on each other. One of the flanges may be left out. */
export interface Stack<Part> {
  readonly top?: Part;
  readonly web: Part;
  readonly bottom?: Part;
}

/** The section of parts that lie on each other, numbered 1 to 3 from the top. Depths are from the top of the web. */
export function stackedSection({
  top,
  web,
  bottom,
}: Stack<Omit<Layer, 'name' | 'z'>>): CompositeSection & Stack<ActingLayer> {
  const level = (name: string) => term(`z_${name}`, { unit: 'mm', label: 'centroid, below the top of the web' });
  const h2 = asTerm(web.h, 'h_2', 'mm');
  const layers: Layer[] = [{ ...web, h: h2, name: '2', z: level('2')`${h2} / 2` }];
  if (top) {
    const h = asTerm(top.h, 'h_1', 'mm');
    layers.unshift({ ...top, h, name: '1', z: level('1')`-${h} / 2` });
  }
  if (bottom) {
    const h = asTerm(bottom.h, 'h_3', 'mm');
    layers.push({ ...bottom, h, name: '3', z: level('3')`${h2} + ${h} / 2` });
  }
  const section = compositeSection(layers);
  const named = (name: string): ActingLayer | undefined => section.layers.find((layer) => layer.name === name);
  return { ...section, top: named('1'), web: named('2') as ActingLayer, bottom: named('3') };
}
