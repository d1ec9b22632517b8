import { type ElementKind, field, type Field, type Quantity } from '@timbercodes/profile';
import { warnIfImplausible } from '../member/plausible.js';
import { bracings } from './rules.js';

/** The supports of a compression member, or the system that holds several such members. */
export interface Bracing {
  readonly timber: 'solid' | 'glulam' | 'lvl';
  readonly forces: { readonly compression: Quantity };
  readonly supports?: {
    readonly spacing: Quantity;
    readonly bays?: number;
    readonly stiffness?: Quantity;
    readonly capacity?: Quantity;
  };
  readonly system?: {
    readonly span: Quantity;
    readonly members: number;
    readonly spacing?: Quantity;
    readonly load?: Quantity;
    readonly capacity?: Quantity;
    readonly EI?: Quantity;
  };
}

const { choice, count, described, number, object, optional, quantity } = field;

function bracingField(): Field<Bracing> {
  const supports = object<NonNullable<Bracing['supports']>>({
    spacing: described('Along the member.', quantity('length')),
    bays: described(
      'Their number, for the comparison with theory, and for some annexes.',
      optional(number({ min: 2, max: 1000, whole: true })),
    ),
    stiffness: described('Of each support, with the slip of its joints.', optional(quantity('stiffness'))),
    capacity: described('Design capacity of each support.', optional(quantity('force'))),
  });
  const system = object<NonNullable<Bracing['system']>>({
    span: quantity('length'),
    members: described('The parallel members that it holds.', count()),
    spacing: described('Of those members, centre to centre; some annexes go by it.', optional(quantity('length'))),
    load: described('Design load from wind, in its plane.', optional(quantity('lineLoad', 'nonNegative'))),
    capacity: described('The design load per length that it can carry.', optional(quantity('lineLoad'))),
    EI: described(
      'Its effective stiffness as a simple span, with shear and slip.',
      optional(quantity('bendingStiffness')),
    ),
  });
  return object<Bracing>({
    timber: described('Of the members that are held.', choice(['solid', 'glulam', 'lvl'])),
    forces: object({ compression: described('Mean design compression in one member.', quantity('force')) }),
    supports: described('Single supports along one member.', optional(supports)),
    system: described('A girder or diaphragm that holds several members.', optional(system)),
  });
}

export const bracing: ElementKind<Bracing> = {
  type: 'bracing',
  description: 'The supports or the bracing system of compression members',
  fields: bracingField,
  evaluate(element, context) {
    warnIfImplausible(element.supports?.spacing, [50, 30_000], 'mm', 'supports.spacing', context);
    warnIfImplausible(element.system?.span, [500, 200_000], 'mm', 'system.span', context);
    return context.rules(bracings).check(element, context);
  },
};
