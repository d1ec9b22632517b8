import { given, tabulated, type Term } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import type { FastenerFields } from './fastener-field.js';
import type { Fastener, FastenerData, FastenerKind } from './parts.js';

/** Symbol, unit and label of each quantity that a job may give. */
const quantities = {
  d1: ['d_1', 'mm', 'root diameter'],
  dEffective: ['d_ef', 'mm', 'effective diameter'],
  fu: ['f_u', 'MPa', 'tensile strength of the fastener'],
  fyb: ['f_yb', 'MPa', 'yield strength in bending'],
  thread: ['l_ef', 'mm', 'thread in the last layer'],
  threadHead: ['l_ef_head', 'mm', 'thread in the first layer'],
  head: ['d_h', 'mm', 'diameter of the head'],
  washer: ['D_w', 'mm', 'diameter of the washer'],
  crownAngle: ['theta', 'rad', 'angle between crown and grain'],
  My: ['M_y_Rk', 'N*mm', 'declared yield moment'],
  fax: ['f_ax_k', 'MPa', 'declared withdrawal parameter'],
  fhead: ['f_head_k', 'MPa', 'declared pull-through parameter'],
  densityRef: ['rho_a', 'kg/m3', 'density of the declared values'],
  ftens: ['f_tens_k', 'N', 'declared tensile capacity'],
  Fax: ['F_ax_Rk', 'N', 'declared axial capacity'],
  Fbuckling: ['F_ki_Rk', 'N', 'declared buckling capacity'],
  axisAngle: ['epsilon', 'rad', 'angle between screw and grain'],
  inclination: ['gamma', 'rad', 'angle between screw and shear plane'],
} as const;

/** The fields that only some codes read, among those that this job gives. */
export function optionalData(fields: FastenerFields): (keyof FastenerData)[] {
  const names = [...Object.keys(quantities), 'stainless', 'hardened'] as (keyof FastenerFields)[];
  return names.filter(
    (name) => name !== 'axisAngle' && name !== 'inclination' && fields[name],
  ) as (keyof FastenerData)[];
}

const screws: readonly FastenerKind[] = ['screw', 'lag-screw'];

const onlyOf: Readonly<Partial<Record<keyof FastenerFields, readonly FastenerKind[]>>> = {
  shank: ['nail'],
  crownAngle: ['staple'],
  dEffective: screws,
  threadHead: screws,
  axisAngle: screws,
  inclination: screws,
  Fbuckling: screws,
};

function refuse(name: string, message: string): never {
  throw new InputError(name ? `fastener.${name}` : 'fastener', message);
}

function refuseContradictions(fields: FastenerFields, kind: FastenerKind, d: number): void {
  for (const [name, kinds] of Object.entries(onlyOf)) {
    if (fields[name as keyof FastenerFields] !== undefined && !kinds.includes(kind))
      refuse(name, `belongs to a ${kinds[0]}, but this is a ${kind}. Leave it out, or change the kind.`);
  }
  const diameter = `d, which is ${+d.toFixed(2)} mm`;
  for (const name of ['d1', 'dEffective'] as const) {
    if ((fields[name] ?? 0) > d * (1 + 1e-9)) refuse(name, `found ${fields[name]} mm. It cannot exceed ${diameter}.`);
  }
  for (const name of ['head', 'washer'] as const) {
    if ((fields[name] ?? Infinity) <= d)
      refuse(name, `found ${fields[name]} mm. Give its outer diameter, above ${diameter}.`);
  }
  if (fields.grade && fields.fu) refuse('fu', 'stands beside grade, which gives it too. Keep one of them.');
  if (fields.crossed && !isOblique(fields.inclination))
    refuse('inclination', 'is missing. Crossed screws need their angle to the shear plane, below 90 deg.');
}

const isOblique = (angle: number | undefined): boolean => angle !== undefined && angle < Math.PI / 2 - 1e-9;

/** The fastener of a job, with what its trade size and grade stand for, and its length if that is known. */
export function fastenerOf(fields: FastenerFields): { fastener: Fastener; length: number | undefined } {
  if (fields.d && fields.size) refuse('size', 'stands beside d. Keep one of them.');
  const size =
    fields.d ?? fields.size ?? refuse('d', 'is missing. Give a diameter with its unit, or a size such as M12.');
  const listed = size.kind ? size : undefined;
  const kind =
    (fields.kind === 'coach-screw' ? 'lag-screw' : fields.kind) ??
    listed?.kind ??
    refuse(
      '',
      'gives a diameter but no kind. Add nail, staple, screw, lag-screw, bolt or dowel, as in "1/2 in bolt" or { kind: bolt, d: 12 mm }.',
    );
  if (listed && listed.kind !== 'bolt' && listed.kind !== kind)
    refuse('kind', `found ${kind}, but ${listed.name} is the size of a ${listed.kind}.`);
  refuseContradictions(fields, kind, size.d);

  const terms: Partial<Record<keyof typeof quantities | 'fy', Term>> = {};
  const { grade } = fields;
  const fromTables: Partial<Record<string, [number | undefined, string]>> = {
    ...(listed && {
      d1: [listed.d1, `${listed.source}, ${listed.name}`],
      head: [listed.head, `${listed.source}, ${listed.name}`],
    }),
    ...(grade && { fu: [grade.fu, `${grade.source}, ${grade.name}`] }),
  };
  for (const name of Object.keys(quantities) as (keyof typeof quantities)[]) {
    const [symbol, unit, label] = quantities[name];
    const typed = fields[name];
    const [value, source = ''] = fromTables[name] ?? [];
    if (typed !== undefined) terms[name] = given(symbol, typed, `fastener.${name}`, { unit, label });
    else if (value !== undefined) terms[name] = tabulated(symbol, value, source, { unit, label });
  }
  if (grade?.fy)
    terms.fy = tabulated('f_y', grade.fy, `${grade.source}, ${grade.name}`, { unit: 'MPa', label: 'yield strength' });
  if (!isOblique(fields.inclination)) terms.inclination = undefined;
  if (!isOblique(fields.axisAngle) && !terms.inclination) terms.axisAngle = undefined;
  if (fields.threadHead === 0) terms.threadHead = undefined;

  const about = { unit: 'mm', label: 'diameter' };
  const d = listed
    ? tabulated('d', size.d, `${listed.source}, ${listed.name}`, about)
    : given('d', size.d, 'fastener.d', about);
  const { shank, crossed, stainless, hardened } = fields;
  return {
    fastener: { kind, size: listed?.name, d, shank, crossed, stainless, hardened, ...terms },
    length: fields.length ?? listed?.length,
  };
}
