import { given, tabulated, type Term } from '@timbercodes/calc';
import { InputError, nearestName } from '@timbercodes/units';
import { canCarry, carriedBases, carry } from './carry/carry.js';
import { findGrade, type FoundGrade, type MaterialQuery, unknownGrade } from './find-grade.js';
import type { BasisName, Catalogue, Grade, Material, OwnMaterial, Property } from './material.js';
import { aboutOf, properties, symbolOf } from './symbols.js';

function fromCatalogue({ grade, catalogue }: FoundGrade, inForce: BasisName): Material {
  const { basis, title, edition } = catalogue;
  const source = grade.source ?? `${title}, ${grade.name}`;
  const values: Partial<Record<Property, Term>> = {};
  for (const property of properties) {
    const value = grade[property];
    if (value === undefined) continue;
    const about = grade.unverified?.includes(property) ? { ...aboutOf(property), unverified: true } : aboutOf(property);
    values[property] = grade.terms?.[property] ?? tabulated(symbolOf(property, basis), value, source, about);
  }
  const material: Material = {
    name: grade.name,
    kind: grade.kind,
    basis,
    origin: 'catalogue',
    grade,
    values,
    warnings: [],
  };
  if (basis === inForce) return material;
  return carry(edition ? { ...material, name: `${grade.name} (${edition})` } : material, inForce);
}

function refuseBasis(basis: string, inForce: BasisName): never {
  if (!carriedBases.includes(inForce)) {
    const message = `Values on another basis cannot be carried to this code. Leave "basis" out, and give the values as this code defines them.`;
    throw new InputError('basis', message);
  }
  const nearest = nearestName(basis, carriedBases);
  const hint = nearest ? ` Did you mean "${nearest}"?` : '';
  throw new InputError('basis', `Found ${JSON.stringify(basis)}; expected one of ${carriedBases.join(', ')}.${hint}`);
}

function fromOwnValues(own: OwnMaterial, { basis: inForce, size }: MaterialQuery): Material {
  const { name = 'own values', kind = 'solid', basis = inForce } = own;
  if (basis !== inForce && !canCarry(basis, inForce)) refuseBasis(basis, inForce);
  const values: Partial<Record<Property, Term>> = {};
  for (const property of properties) {
    const value = own[property];
    if (value === undefined) continue;
    if (!Number.isFinite(value) || value < 0 || (value === 0 && property !== 'depthExponent')) {
      throw new InputError(property, `Found ${String(value)}; expected a number above zero.`);
    }
    values[property] = given(symbolOf(property, basis), value, `material.${property}`, aboutOf(property));
  }
  const material: Material = { name, kind, basis, origin: 'own', values, warnings: [] };
  return basis === inForce ? material : carry(material, inForce, size);
}

// A job names few grades and sizes many times over. The bound is for searches that try ever new sizes.
const resolved = new WeakMap<readonly Catalogue[], Remembered>();
const mostRemembered = 200;

/** By basis, name, breadth and depth in turn: joining them into one key would cost more than a check. Under a name, by row too. */
type Remembered = Map<string | number | Grade | undefined, Remembered | Material>;

function under(known: Remembered, key: string | number | undefined): Remembered {
  let inner = known.get(key) as Remembered | undefined;
  if (!inner || inner.size > mostRemembered) known.set(key, (inner = new Map()));
  return inner;
}

/**
 * A grade's name or own values as a code on `basis` reads them. What stands on another basis is carried over through
 * the EN basis, with a warning. Throws an `InputError` for an unknown name, a size that the grade has no row for, or a
 * basis that cannot be converted. Results are remembered for each array of catalogues, so pass the same one.
 */
export function resolveMaterial(named: string | OwnMaterial, query: MaterialQuery): Material {
  const { basis, size, catalogues } = query;
  if (typeof named !== 'string') return fromOwnValues(named, query);

  let all = resolved.get(catalogues);
  if (!all) resolved.set(catalogues, (all = new Map()));
  const ofName = under(under(all, basis), named);
  const known = under(ofName, size?.b);
  let material = known.get(size?.h) as Material | undefined;
  if (!material) {
    const found = findGrade(named, query);
    if (!found) throw unknownGrade(named, query);
    // Most rows serve every size, and then so does one material.
    material = (ofName.get(found.grade) as Material | undefined) ?? fromCatalogue(found, basis);
    ofName.set(found.grade, material);
    known.set(size?.h, material);
  }
  return material;
}
