import { field, type Field, materialField, type Shape } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { checkLoad, combiningFields, loadShapeFields, loadSourceFields } from '../loads/fields.js';
import { lateralRestraintField, pieceFields, sectionField } from '../member/fields.js';
import { lengthsField } from '../member/member.js';
import {
  type BarFields,
  type Frame,
  type FrameLoadFields,
  type MemberFields,
  type Restraints,
  type SectionProperties,
  type Truss,
  trussShapes,
} from './frame.js';

const { choice, described, either, flag, list, map, object, optional, quantity, refined, text } = field;

const eachEnd = <Word>(word: Field<Word>, size: Field<number>): Field<Word | number | readonly (Word | number)[]> =>
  either(word, size, list(either(word, size), { min: 2, max: 2 }));

const anySection = (): Field<NonNullable<BarFields['section']>> =>
  either(sectionField(), object<SectionProperties>({ A: quantity('area'), I: quantity('secondMoment') }));

function barFields(): Shape<BarFields> {
  const { plies, plyFastening, netArea } = pieceFields();
  return {
    material: optional(materialField()),
    section: described('A size, with h in the plane of the frame; or { A, I } for analysis.', optional(anySection())),
    ends: described(
      'rigid (default), pinned, or a rotational stiffness in service: one for both ends, or [from, to].',
      optional(eachEnd(choice(['rigid', 'pinned']), quantity('rotationalStiffness'))),
    ),
    slip: described(
      'Axial stiffness of the joints in service, or none: one for both ends, or [from, to].',
      optional(eachEnd(choice(['none']), quantity('stiffness'))),
    ),
    lateralRestraint: optional(lateralRestraintField()),
    restraintEdge: described(
      'The edge that is held: both (default), top (on the left, looking from → to) or bottom.',
      optional(choice(['both', 'top', 'bottom'])),
    ),
    length: described('Effective lengths, in place of those that the frame gives.', optional(lengthsField())),
    plies,
    plyFastening,
    netArea,
  };
}

function trussField(): Field<Truss> {
  const group = (about: string): Field<BarFields | undefined> =>
    described(
      `${about}: a section, or a map of any of a member's fields.`,
      optional(
        either(
          refined(anySection(), (section): BarFields => ({ section })),
          object<BarFields>(barFields()),
        ),
      ),
    );
  const pitch = refined(quantity('angle', 'any'), (angle) => {
    if (angle > 0 && angle < Math.PI / 2 - 1e-9) return angle;
    const found = Number(((angle * 180) / Math.PI).toFixed(2));
    throw new InputError('', `found ${found} deg. Give a pitch above 0 and below 90 deg.`);
  });
  return object<Truss>({
    shape: choice(trussShapes),
    span: quantity('length'),
    pitch,
    joints: described(
      'continuous (default: chords run through; pins at heels, ridge and webs), pinned or rigid.',
      optional(choice(['continuous', 'pinned', 'rigid'])),
    ),
    top: group('The rafters'),
    bottom: group('The tie'),
    web: group('The webs'),
  });
}

const onMembers = ['uniform', 'area', 'varying', 'point'] as const;
const onNodes = ['Fx', 'Fy', 'M'] as const;

function checkFrameLoad(load: FrameLoadFields): FrameLoadFields {
  const refuse = (keys: readonly (keyof FrameLoadFields)[], why: string): void => {
    const key = keys.find((one) => load[one] !== undefined);
    if (key) throw new InputError(key, why);
  };
  if (load.reaction !== undefined) refuse(['direction', 'per'], 'has no meaning for a reaction, which acts downward.');
  if (load.node !== undefined) {
    refuse(['member'], 'cannot stand beside node. Make two loads of them.');
    refuse([...onMembers, 'at', 'from', 'to', 'direction', 'per'], 'belongs to a member. On a node give Fx, Fy or M.');
    const size = onNodes.find((key) => load[key] !== undefined);
    return checkLoad(load, size ? [size, 'reaction'] : [...onNodes, 'reaction']);
  }
  if (load.member === undefined) throw new InputError('', 'has no place. Give a member or a node.');
  refuse(onNodes, 'belongs to a node. On a member give uniform, area, varying or point.');
  checkLoad(load, [...onMembers, 'reaction']);
  if (load.reaction !== undefined && load.at === undefined)
    throw new InputError('at', 'is missing. Give the place of the reaction along the member, such as "2 m".');
  if (load.point !== undefined) refuse(['per'], 'belongs to a distributed load. Leave it out.');
  if (load.per === 'plan' && (load.direction ?? 'down') !== 'down')
    throw new InputError('per', 'found plan, which is for downward loads. This one is per length of the member.');
  return load;
}

function loadField(): Field<FrameLoadFields> {
  const force = (about: string): Field<number | undefined> => described(about, optional(quantity('force', 'any')));
  const load = object<FrameLoadFields>({
    ...loadSourceFields(),
    member: described(
      'One member or a list; on a truss also top, left, right or bottom.',
      optional(either(text('the id of a member'), list(text('the id of a member')))),
    ),
    node: optional(text('the name of a node')),
    ...loadShapeFields("the member's start, along it"),
    direction: described(
      'down (default), right, or normal: square to the member, to the right looking from → to.',
      optional(choice(['down', 'right', 'normal'])),
    ),
    per: described('Of a downward load on a sloping member.', optional(choice(['slope', 'plan']))),
    Fx: force('On a node, to the right.'),
    Fy: force('On a node, upward.'),
    M: described('On a node, anticlockwise.', optional(quantity('moment', 'any'))),
  });
  return refined(load, checkFrameLoad);
}

export function frameField(): Field<Frame> {
  const { service, loadSharing, spacing, temperature, green } = pieceFields();
  const held = (dimension: 'stiffness' | 'rotationalStiffness'): Field<Restraints['x']> =>
    optional(either(choice(['fixed', 'free']), quantity(dimension)));
  const support = either(
    choice(['pinned', 'roller', 'fixed']),
    object<Restraints>({ x: held('stiffness'), y: held('stiffness'), rotation: held('rotationalStiffness') }),
  );
  const place = quantity('length', 'any');
  const node = text('the name of a node');
  const member = object<MemberFields>({ id: text('a name'), from: node, to: node, ...barFields() });
  return object<Frame>({
    truss: described('A standard truss, in place of nodes, members and supports.', optional(trussField())),
    nodes: described(
      'By name; x is to the right and y up.',
      optional(map(object<{ x: number; y: number }>({ x: place, y: place }))),
    ),
    members: optional(list(member)),
    supports: described('By node: pinned, roller, fixed, or { x, y, rotation }.', optional(map(support))),
    loads: described('Unfactored loads.', list(loadField(), { min: 0 })),
    ...barFields(),
    service: optional(service),
    loadSharing,
    spacing,
    temperature,
    green,
    ...combiningFields(),
    selfWeight: described("Whether the members' weight is added to dead; true if left out.", optional(flag())),
    shearDeformation: described('Whether the analysis includes shear; false if left out.', optional(flag())),
    buckling: described("Whether each load case's elastic buckling factor is reported.", optional(flag())),
    camber: described('Upward, in each span between supports.', optional(quantity('length', 'nonNegative'))),
    bearingLength: described('Of each support under a level member.', optional(quantity('length'))),
    designedSeparately: described(
      'What is designed elsewhere, and so is an assumption here and no gap: joints, bracing.',
      optional(list(choice(['joints', 'bracing']), { min: 0, max: 2 })),
    ),
  });
}
