import type { Connection, Layer } from '@timbercodes/elements/joint';
import { type Context, NotChecked } from '@timbercodes/profile';
import { fireClause } from './citation.js';

/** A row of EN 1995-1-2 Tables 6.1 and 6.3. */
export interface JointClass {
  readonly name: string;
  /** Of the capacity, per minute, and the minutes for which that holds. */
  readonly decay: number;
  readonly validTo: number;
  /** The minutes that a bare joint has by passing its cold design. */
  readonly inherent: number;
}

const classes = {
  nail: { name: 'nails and screws', decay: 0.08, validTo: 20, inherent: 15 },
  bolt: { name: 'bolts, wood to wood', decay: 0.065, validTo: 30, inherent: 15 },
  boltInSteel: { name: 'bolts, steel to wood', decay: 0.085, validTo: 30, inherent: 15 },
  dowel: { name: 'dowels, wood to wood', decay: 0.04, validTo: 40, inherent: 20 },
  dowelInSteel: { name: 'dowels, steel to wood', decay: 0.085, validTo: 30, inherent: 20 },
  connector: { name: 'connectors', decay: 0.065, validTo: 30, inherent: 15 },
} satisfies Record<string, JointClass>;

/** mm: the side members with which bolts, dowels and connectors have the times of Table 6.1. */
export const thinnestSide = 45;

export function notCovered(what: string, path: string): never {
  throw new NotChecked(`In fire, ${fireClause('section 6')} covers only ${what}.`, path);
}

export function requireNoOuterPlate({ first, last }: Connection): void {
  if (first.substance === 'steel' || last.substance === 'steel') {
    throw new NotChecked('In fire, outer steel plates are checked to EN 1993-1-2.', 'layers');
  }
}

function remarkOnPlate(plate: Layer, minutes: number, context: Context): void {
  if (plate.t.value < 2) notCovered('slotted-in plates of 2 mm or more', `${plate.path}.t`);
  const [all, some, slot, strip] = minutes <= 30 ? [200, 120, 20, 10] : [280, 280, 60, 30];
  context.assume(
    'fire-plate-edges',
    `The plate is at least ${all} mm wide (${some} mm with only one or two edges bare), or its edges lie behind ${strip} mm of wood or, if it is up to 3 mm thick, ${slot} mm deep in the slot.`,
    plate.path,
  );
}

/** The class of a joint in shear. `reducedLoad` asks for the greater sizes that that method needs. */
export function jointClass(joint: Connection, minutes: number, reducedLoad: boolean, context: Context): JointClass {
  const {
    fastener: { kind, d },
    layers,
    first,
    last,
    connector,
  } = joint;
  const middle = layers[1] as Layer;
  if (layers.length !== 3) notCovered('symmetrical joints of three members', 'layers');
  requireNoOuterPlate(joint);
  if (first.substance !== 'timber' || last.substance !== 'timber' || middle.substance === 'concrete')
    notCovered('side members of timber', 'layers');
  if (kind === 'staple') notCovered('nails, screws, bolts, dowels and connectors', 'fastener.kind');
  const steel = middle.substance === 'steel';
  if (steel) remarkOnPlate(middle, minutes, context);

  const pointed = kind !== 'bolt' && kind !== 'dowel';
  // The last layer of a pointed fastener gives its penetration, not a thickness.
  if (!pointed && Math.abs(first.t.value - last.t.value) > 0.5)
    notCovered('symmetrical joints of three members', 'layers');
  const leastDiameter = connector ? 0 : pointed ? (kind === 'nail' ? 2.8 : 3.5) : reducedLoad ? 12 : 0;
  if (d.value < leastDiameter) notCovered(`${kind}s of ${leastDiameter} mm or more`, 'fastener.d');
  const leastSide =
    pointed && !connector ? 0 : connector || !reducedLoad ? thinnestSide : Math.max(50, 50 + 1.25 * (d.value - 12));
  if (first.t.value < leastSide)
    notCovered(`side members of ${leastSide} mm or more with this fastener`, `${first.path}.t`);

  if (connector) return classes.connector;
  if (pointed) return classes.nail;
  if (kind === 'bolt') return steel ? classes.boltInSteel : classes.bolt;
  context.assume(
    'fire-dowels',
    'There is a bolt to every four dowels, and no dowel projects by more than 5 mm.',
    'fastener',
  );
  return steel ? classes.dowelInSteel : classes.dowel;
}
