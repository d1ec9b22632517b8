import { field, type Shape } from '@timbercodes/profile';
import { type Beam, beamFields } from '../beam/fields.js';
import { loadsByCode } from '../loads/fields.js';
import { fastenersByCode } from './fasteners.js';

const shared = [
  'service',
  'spans',
  'spacing',
  'loadSharing',
  'loads',
  'loadCases',
  'combinations',
  'selfWeight',
  'lateralRestraint',
  'restraintEdge',
  'shearDeformation',
  'camber',
  'bearing',
  'floor',
] as const;

/** The fields that a built-up beam shares with a plain one. */
export type SpanFields = Pick<Beam, (typeof shared)[number]>;

export function spanFields(): Shape<SpanFields> {
  const all = beamFields();
  const shape = Object.fromEntries(shared.map((key) => [key, all[key]])) as Shape<SpanFields>;
  return { ...shape, loads: field.described('Unfactored loads, as on a level beam.', shape.loads) };
}

export const spanByCode: readonly string[] = [...loadsByCode, ...fastenersByCode];
