// The limits of the parts that built-up beams are made of.
import { type Term, term } from '@timbercodes/calc';
import {
  type ActingLayer,
  type CompositeSection,
  layerStresses,
  shearFlow,
  webShearStress,
} from '@timbercodes/members/composite';
import { freeLength } from '../member/index.js';
import type { Fasteners } from './fasteners.js';
import type { Condition, Limit } from './limits.js';
import type { BuiltUpDesign, PartMaterial } from './rules.js';
import { stressLimit, type Timber } from './timber.js';

/** Whether the moment of this condition stretches a layer's centroid. */
export const isStretched = ({ a }: ActingLayer, { state }: Condition): boolean => a.value > 0 !== state.hogging;

/** A flange's edge is held to the bending strength; its centroid to that in tension, or to that of a strut between the restraints. */
export function flangeLimits(
  part: string,
  timber: Timber,
  section: CompositeSection,
  layer: ActingLayer,
  M: Term,
  condition: Condition,
): Limit[] {
  const { duration, span } = condition.state;
  const { mean, edge } = layerStresses(section, layer, M);
  const id = isStretched(layer, condition) ? 'tension' : 'compression';
  const lengthZ = id === 'compression' ? freeLength(condition.state) : undefined;
  return [
    { id: 'bending', part, effect: edge, ...stressLimit(timber, 'bending', { duration, span }) },
    { id, part, effect: mean, ...stressLimit(timber, id, { duration, span, lengthZ }) },
  ];
}

/** A part that bends much about its own axis: the ratios of its axial and bending stresses are added. `free`: no flange holds its compressed edge. */
export function combinedLimit(
  part: string,
  timber: Timber,
  section: CompositeSection,
  layer: ActingLayer,
  M: Term,
  condition: Condition,
  free: boolean,
): Limit {
  const { state } = condition;
  const { duration, span } = state;
  const { mean, bending } = layerStresses(section, layer, M);
  const stretched = isStretched(layer, condition);
  const lengthZ = free && !stretched ? freeLength(state) : undefined;
  const axial = stressLimit(timber, stretched ? 'tension' : 'compression', { duration, span, lengthZ });
  const bent = stressLimit(
    timber,
    'bending',
    free ? { ...state, lateral: { ...state.lateral, loading: 'other' } } : { duration, span },
  );
  const effect = term('sigma_eq', {
    unit: 'MPa',
    label: 'axial and bending stress, as a bending stress',
  })`${bending} + ${mean} * ${bent.limit} / ${axial.limit}`;
  return {
    id: 'combined',
    part,
    effect,
    limit: bent.limit,
    verdict: axial.verdict.reason ? axial.verdict : bent.verdict,
  };
}

export function webShearLimit(
  part: string,
  timber: Timber,
  section: CompositeSection & { readonly web: ActingLayer; readonly bottom?: ActingLayer },
  V: Term,
  { state }: Condition,
): Limit {
  const effect = webShearStress(section, section.web, section.bottom, V);
  return { id: 'shear', part, effect, ...stressLimit(timber, 'shear', { duration: state.duration }) };
}

/** The load on one fastener; nothing where the job gives no capacity. */
export function fastenerLimits(
  part: string,
  { closest, capacity }: Fasteners,
  joined: readonly [PartMaterial, PartMaterial],
  flow: Term,
  duration: string,
  design: BuiltUpDesign,
): Limit[] {
  const effect = term('F_d', { unit: 'N', label: 'load on one fastener' })`${flow} * ${closest}`;
  return capacity ? [{ id: 'fasteners', part, effect, limit: design.connection(capacity, ...joined, duration) }] : [];
}

/** The mean stress in the glue lines of a flange, which are `width` wide together, against the panel's rolling shear strength. */
export function glueLimit(
  part: string,
  section: CompositeSection,
  layer: ActingLayer,
  V: Term,
  width: Term,
  strength: Term,
  factor: Term | undefined,
): Limit {
  const effect = term('tau_mean', {
    unit: 'MPa',
    label: 'mean stress in the glue line',
  })`${shearFlow(section, layer, V)} / ${width}`;
  const limit = factor
    ? term('f_g_d', { unit: 'MPa', label: 'limit in the glue line' })`${factor} * ${strength}`
    : strength;
  return { id: 'glue-line', part, effect, limit };
}
