import { given, type Term, term } from '@timbercodes/calc';
import { roundSection } from '@timbercodes/members/round';
import {
  type Context,
  type Drawing,
  type ElementKind,
  type Evaluation,
  field,
  type Field,
  type Quantity,
} from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { pieceFields } from '../member/fields.js';
import {
  demandsOf,
  fullyRestrained,
  givenLength,
  memberChecks,
  type PieceFields,
  pieceOf,
  remarkOnBracing,
} from '../member/index.js';
import { sharedForces } from '../member/kind.js';
import { type Forces, forcesField, type Lengths } from '../member/member.js';
import { probeWord } from '../member/probe.js';
import { torsionChecks } from '../member/torsion.js';
import { roundMembers } from './rules.js';

/** A pole or log of constant diameter whose design forces are known. */
export interface RoundMember extends Pick<PieceFields, 'material' | 'service' | 'temperature'> {
  readonly diameter: Quantity;
  readonly duration: string;
  readonly forces: Forces;
  readonly length?: Pick<Lengths, 'y' | 'z'>;
}

function roundMemberField(): Field<RoundMember> {
  const { described, object, optional, quantity } = field;
  const { material, service, temperature } = pieceFields();
  const length = optional(quantity('length'));
  return object<RoundMember>({
    material,
    diameter: described('Taken as constant: of a tapering pole, give the least.', quantity('length')),
    service,
    duration: described("The duration of the load, in the code's own terms.", field.text('a load duration')),
    forces: described('Design forces.', forcesField()),
    length: described(
      'Effective lengths for buckling in the planes of My and Mz. One left out means braced that way.',
      optional(object<Pick<Lengths, 'y' | 'z'>>({ y: length, z: length })),
    ),
    temperature,
  });
}

function lengthAsSquare(axis: 'y' | 'z', lengths: RoundMember['length']): Term | undefined {
  const length = givenLength(`l_${axis}`, lengths?.[axis], `length.${axis}`);
  const about = { unit: 'mm', label: 'length of a square of side d that is as slender' };
  return length && term(`l_${axis}_sq`, about)`${length} * 4 / sqrt(12)`;
}

const drawingOf = (d: number, name: string): Drawing => ({
  type: 'drawing',
  title: `Section, ${name}`,
  small: true,
  marks: [
    { type: 'circle', look: 'timber', at: [d / 2, d / 2], radius: d / 2 },
    { type: 'dimension', from: [0, 0], to: [d, 0], name: 'd', level: 1 },
  ],
});

function evaluate(element: RoundMember, context: Context): Evaluation {
  const { diameter, forces, length, duration } = element;
  if (Object.values(forces).every((force) => force === undefined))
    throw new InputError('forces', 'holds no force. Give design forces, such as { N: -120 kN, My: 4 kN*m }.');
  if (diameter < 10 || diameter > 1500) throw new InputError('diameter', 'is outside 10 to 1500 mm. Check its unit.');
  const rules = context.rules(roundMembers);
  const d = given('d', diameter, 'diameter', { unit: 'mm', label: 'diameter' });
  const { A, W, shearArea, torsionModulus } = roundSection(d);
  const square = pieceOf({ ...element, section: { b: diameter, h: diameter } }, context);
  const pole = { ...square, b: d, h: d, A, netArea: A, Wy: W, Wz: W, shearArea };
  const [lengthY, lengthZ] = [lengthAsSquare('y', length), lengthAsSquare('z', length)];
  const state = { duration, hogging: false, lengthY, lengthZ, lateral: fullyRestrained };
  const demands = demandsOf(forces);
  remarkOnBracing(
    { ...element, section: { b: diameter, h: diameter }, lateralRestraint: 'continuous' },
    demands,
    context,
  );
  const checks = memberChecks(rules.design(pole, state, context), demands, context);
  if (forces.T || (forces.T === 0 && checks.length === 0)) {
    const shear = checks.find(({ id }) => id === 'shear');
    checks.push(
      ...torsionChecks(forces.T, { piece: pole, state, modulus: torsionModulus, round: true }, shear, context),
    );
  }
  return { checks, exhibits: () => [drawingOf(diameter, pole.material.name)] };
}

export const roundMember: ElementKind<RoundMember> = {
  type: 'round-member',
  description: 'A pole or log whose design forces are known',
  fields: roundMemberField,
  byCode: ['diameter'],
  ambiguous: () => [sharedForces('forces')],
  evaluate,
  probe: probeWord,
};
