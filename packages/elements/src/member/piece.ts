import { assumed, given, type Term, term } from '@timbercodes/calc';
import type { Material, Property } from '@timbercodes/materials';
import { rectangleArea, sectionModulus } from '@timbercodes/members';
import { type Context, NotChecked } from '@timbercodes/profile';
import { formatQuantity, InputError } from '@timbercodes/units';
import type { NotchFields, PieceFields } from './fields.js';
import { warnIfImplausible, warnIfImplausibleMaterial } from './plausible.js';
import type { LateralRestraint, Notch, Piece, State } from './rules.js';

const inMillimetres = { unit: 'mm' };
const ofBreadth = { unit: 'mm', label: 'breadth' };
const ofDepth = { unit: 'mm', label: 'depth' };

/** A length of the job as a Term; nothing where it is left out. */
export function givenLength(symbol: string, value: number, path: string): Term;
export function givenLength(symbol: string, value: number | undefined, path: string): Term | undefined;
export function givenLength(symbol: string, value: number | undefined, path: string): Term | undefined {
  return value === undefined ? undefined : given(symbol, value, path, inMillimetres);
}

/** The area and moduli of `plies` pieces of this size. Spread them over a Piece to give it another section. */
export function sectionOf(b: Term, h: Term, plies?: Term): Pick<Piece, 'b' | 'h' | 'A' | 'Wy' | 'Wz' | 'netArea'> {
  const A = rectangleArea(b, h, plies);
  return { b, h, A, Wy: sectionModulus(b, h, plies, 'W_y'), Wz: sectionModulus(h, b, plies, 'W_z'), netArea: A };
}

/** The member that these fields describe, with its material on the basis of the code in force. */
export function pieceOf(fields: PieceFields, context: Context): Piece {
  const { section, service, temperature, green } = fields;
  const material = context.material(fields.material, section);
  if (section.nominal && (material.kind === 'glulam' || material.kind === 'lvl')) {
    const message = `found the nominal size ${section.nominal.join('x')}, but ${material.name} has real sizes only. Give one with its unit, such as "5.125x12 in".`;
    throw new InputError('section', message);
  }
  warnIfImplausible(section.b, [10, 1500], 'mm', 'section.b', context);
  warnIfImplausible(section.h, [10, 4000], 'mm', 'section.h', context);
  warnIfImplausible(fields.spacing, [25, 20_000], 'mm', 'spacing', context);
  if (material.origin === 'own') warnIfImplausibleMaterial(material, context);

  const plies = (fields.plies ?? 1) > 1 ? given('n', fields.plies as number, 'plies', { label: 'plies' }) : undefined;
  const { b, h, A, Wy, Wz } = sectionOf(
    given('b', section.b, 'section.b', ofBreadth),
    given('h', section.h, 'section.h', ofDepth),
    plies,
  );
  if (fields.netArea !== undefined && fields.netArea > A.value * (1 + 1e-9)) {
    const [net, gross] = [fields.netArea, A.value].map((area) => formatQuantity(area, 'mm2', context.profile.units));
    throw new InputError('netArea', `found ${net}, more than the whole section. Give at most ${gross}.`);
  }
  return {
    material,
    b,
    h,
    plies,
    plyFastening: fields.plyFastening ?? 'nailed',
    A,
    Wy,
    Wz,
    netArea:
      fields.netArea === undefined ? A : given('A_net', fields.netArea, 'netArea', { unit: 'mm2', label: 'net area' }),
    service,
    temperature,
    green,
    loadSharing: fields.loadSharing ?? false,
    spacing: givenLength('s', fields.spacing, 'spacing'),
  };
}

/** The breadth of all plies together. */
export function fullWidth({ b, plies }: Piece): Term {
  return plies ? term('b_tot', { unit: 'mm', label: 'breadth of all plies' })`${plies} * ${b}` : b;
}

/** A value that a check needs. Own values without it are refused; a grade without it leaves the check undone. */
export function materialValue(material: Material, property: Property, path = 'material'): Term {
  const value = material.values[property];
  if (value) return value;
  if (material.origin === 'own')
    throw new InputError(`${path}.${property}`, 'is missing, and a check needs it. Add it to your own values.');
  if (material.origin !== 'carried' && !material.values.fm && !material.values.E)
    throw new NotChecked(
      `${material.name} is a species without a grade, and a check needs a grade's values. Name the grade too. In YAML a # starts a comment: write No.2, or put the name in quotes.`,
      path,
    );
  const why = material.origin === 'carried' ? ': it is not carried from one code to another' : '';
  throw new NotChecked(
    `${material.name} has no ${property} under this code${why}. Name a grade that has one, or give your own values.`,
    path,
  );
}

export function notchOf(fields: NotchFields, { h }: Piece, context: Context): Notch {
  if (fields.depth >= h.value) {
    const [cut, whole] = [fields.depth, h.value].map((depth) => formatQuantity(depth, 'mm', context.profile.units));
    throw new InputError(
      'notch.depth',
      `found ${cut}, which leaves nothing of the depth of ${whole}. Give what is cut away.`,
    );
  }
  const depth = givenLength('d_notch', fields.depth, 'notch.depth');
  return {
    depth,
    remaining: term('h_ef', { unit: 'mm', label: 'depth left at the notch' })`${h} - ${depth}`,
    face: fields.face ?? 'supported',
    x: givenLength('x', fields.x, 'notch.x'),
    slope:
      fields.slope === undefined
        ? assumed('i', 0, 'The notch is cut square.')
        : given('i', fields.slope, 'notch.slope'),
    length: givenLength('e', fields.length, 'notch.length'),
  };
}

/** No lateral buckling: the compression edge is held all along. */
export const fullyRestrained: LateralRestraint = { heldEdge: 'compression', spacing: 'continuous', loading: 'other' };

/**
 * The length over which the compression edge is free, for codes that count only restraints on that edge: nothing where
 * it is held all along. Look at `effectiveLength` first.
 */
export function freeLength({ lateral, span }: State): Term | undefined {
  if (lateral.heldEdge === 'compression') return lateral.spacing === 'continuous' ? undefined : lateral.spacing;
  if (span) return span;
  throw new NotChecked(
    'Restraints on the tension edge do not stop lateral buckling. Give span or length.lateral.',
    'restraintEdge',
  );
}
