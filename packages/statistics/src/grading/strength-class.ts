import { constant, positiveTerm, type Term, term } from '@timbercodes/calc';
import { en338Catalogue } from '@timbercodes/materials/en';
import { entryOf, oneOf } from '../numerics/ranges.js';
import type { GradeProperties } from './sub-samples.js';

/** Softwoods (and poplar) take the C classes, hardwoods the D classes. */
export type Wood = 'softwood' | 'hardwood';

/** The class that a grade earns. */
export interface EarnedClass {
  /** Null below the lowest class. */
  readonly name: string | null;
  /** The class above, and the properties that fall short of it. None at the top. */
  readonly next: string | null;
  readonly governing: (keyof GradeProperties)[];
}

function inputs({ fm, E, density }: GradeProperties): GradeProperties<Term> {
  return {
    fm: positiveTerm(fm, 'f_m_k', 'MPa'),
    E: positiveTerm(E, 'E_0_mean', 'MPa'),
    density: positiveTerm(density, 'rho_k', 'kg/m3'),
  };
}

/** The highest class of EN 338:2016 whose bending strength, modulus and density are all met. */
export function strengthClass(properties: GradeProperties, wood: Wood): EarnedClass {
  const letter = entryOf('wood', wood, { softwood: 'C', hardwood: 'D' });
  const found = inputs(properties);
  const classes = en338Catalogue.grades.filter(({ name }) => name.startsWith(letter));
  const shortOf = (grade: GradeProperties<number>): (keyof GradeProperties)[] =>
    (['fm', 'E', 'density'] as const).filter((property) => found[property].value < grade[property] * (1 - 1e-12));
  const index = classes.findLastIndex((grade) => shortOf(grade).length === 0);
  const next = classes[index + 1];
  return { name: classes[index]?.name ?? null, next: next?.name ?? null, governing: next ? shortOf(next) : [] };
}

/** The properties that EN 384 derives from the three that are tested. */
export type DerivedProperties = Readonly<
  Record<'ft0' | 'ft90' | 'fc0' | 'fc90' | 'fv' | 'E05' | 'E90' | 'G' | 'densityMean', Term>
>;

/** EN 384 Table 2, in MPa and kg/m³, for a bending strength of 5 MPa or more. */
export function derivedProperties(properties: GradeProperties, wood: Wood): DerivedProperties {
  const { fm, E, density } = inputs(properties);
  const stress = { unit: 'MPa', clause: 'EN 384 Table 2', unverified: true };
  const fitted = { ...stress, empirical: true };
  const shared = {
    fc0: term('f_c_0_k', fitted)`4.3 * sqrt(${fm})`,
    G: term('G_mean', stress)`${E} / 16`,
    densityMean: term('rho_mean', { ...stress, unit: 'kg/m3' })`1.2 * ${density}`,
  };
  if (oneOf('wood', wood, ['softwood', 'hardwood']) === 'softwood') {
    return {
      ...shared,
      ft0: positiveTerm(term('f_t_0_k', fitted)`0.73 * ${fm} - 3.07`, 'f_t_0_k'),
      ft90: constant('f_t_90_k', 0.4, 'softwood', stress),
      fc90: term('f_c_90_k', fitted)`0.007 * ${density}`,
      fv: term('f_v_k', fitted)`min(1.6 + 0.1 * ${fm}, 4)`,
      E05: term('E_0_05', stress)`0.67 * ${E}`,
      E90: term('E_90_mean', stress)`${E} / 30`,
    };
  }
  const dense = density.value >= 700;
  return {
    ...shared,
    ft0: term('f_t_0_k', stress)`0.6 * ${fm}`,
    ft90: constant('f_t_90_k', 0.6, 'hardwood', stress),
    fc90: term('f_c_90_k', {
      ...fitted,
      condition: `rho_k ${dense ? '≥' : '<'} 700 kg/m³`,
    })`${dense ? 0.015 : 0.01} * ${density}`,
    fv:
      fm.value > 60
        ? constant('f_v_k', 5, 'hardwood, f_m_k above 60 MPa', stress)
        : term('f_v_k', fitted)`3 + 0.03 * ${fm}`,
    E05: term('E_0_05', stress)`0.84 * ${E}`,
    E90: term('E_90_mean', stress)`${E} / 15`,
  };
}
