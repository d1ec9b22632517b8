import { analysed, type Step, stepsOf, type Term } from '@timbercodes/calc';
import type { OwnMaterial } from '@timbercodes/materials';
import { InputError } from '@timbercodes/units';
import { doubtsOfSample, doubtsOfTail } from '../characteristic/doubts.js';
import { characteristicValue } from '../characteristic/methods.js';
import { meanOf, requireSize, type Sample } from '../characteristic/sample.js';
import { oneOf, requireThat } from '../numerics/ranges.js';
import type { Remark } from '../remark.js';
import { adjustedBendingStrength, adjustedDensity, adjustedModulus } from './adjustments.js';
import { derivedProperties, type EarnedClass, strengthClass, type Wood } from './strength-class.js';
import { combineSubSamples, type GradeProperties } from './sub-samples.js';

/** One piece as tested in bending, in mm, MPa and kg/m³. What is left out is taken to be as in the reference test. */
export interface TestedPiece extends GradeProperties<number> {
  /** The name of its sub-sample: its source of growth or supply. */
  readonly subSample?: string;
  /** Its row in the user's table, for messages. */
  readonly row?: number;
  /** In per cent. */
  readonly moisture?: number;
  readonly h?: number;
  /** The span, and the distance from a support to the nearer load. They go together, and need `h`. */
  readonly span?: number;
  readonly shearSpan?: number;
}

/** How the pieces were tested and are to be evaluated. */
export interface GradingOptions {
  readonly wood: Wood;
  /** For the strength: `en14358-lognormal` if left out. */
  readonly method?: 'en14358-lognormal' | 'en14358-normal' | 'en14358-nonparametric';
  /** `local` if left out. */
  readonly modulus?: 'local' | 'global';
  /** The density is that of the whole softwood piece. */
  readonly wholePiece?: boolean;
}

/** What a visual grade earns by EN 384, as plain data in MPa and kg/m³. */
export interface GradingStudy extends GradeProperties<number> {
  readonly class: EarnedClass;
  readonly method: string;
  readonly subSamples: (GradeProperties<number> & {
    name: string;
    n: number;
    k: number | null;
    floor: string | null;
  })[];
  /** The three values and those that follow from them. */
  readonly material: OwnMaterial;
  readonly steps: Step[];
  readonly warnings: Remark[];
  readonly assumptions: Remark[];
}

function adjusted(piece: TestedPiece, row: number, options: GradingOptions): GradeProperties<number> {
  const { moisture = 12, h = 150, span = 18 * h, shearSpan = 6 * h } = piece;
  try {
    if (
      (piece.span === undefined) !== (piece.shearSpan === undefined) ||
      (piece.span !== undefined && piece.h === undefined)
    ) {
      throw new InputError('span', 'the length factor needs the depth, the span and the shear span together');
    }
    // Far outside these a unit is wrong, and the class would be too.
    requireThat('fm', piece.fm, piece.fm > 0 && piece.fm < 400, 'a bending strength above 0 and below 400 MPa');
    requireThat('E', piece.E, piece.E > 500 && piece.E < 60_000, 'a modulus from 500 to 60,000 MPa');
    requireThat(
      'density',
      piece.density,
      piece.density > 50 && piece.density < 1600,
      'a density from 50 to 1600 kg/m³',
    );
    const density = adjustedDensity(piece.density, moisture, options.wholePiece).value;
    const fm = adjustedBendingStrength(piece.fm, { h, span, shearSpan }, density).value;
    return { fm, E: adjustedModulus(piece.E, moisture, options.modulus).value, density };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`row ${row}`, error.message) : error;
  }
}

function assumptionsOf(pieces: readonly TestedPiece[], { modulus = 'local', wholePiece }: GradingOptions): Remark[] {
  const lacking = (field: keyof TestedPiece, id: string, taken: string): Remark[] => {
    const count = pieces.filter((piece) => piece[field] === undefined).length;
    return count
      ? [{ id, message: `${count === pieces.length ? 'All' : count} pieces are taken to have been tested ${taken}.` }]
      : [];
  };
  return [
    {
      id: 'visual-grading',
      message: 'The timber is visually graded. Machine grading follows EN 14081-2, which is not covered.',
    },
    ...lacking('moisture', 'reference-moisture', 'at 12 % moisture'),
    ...lacking('h', 'reference-depth', 'at a depth of 150 mm or more'),
    ...lacking('span', 'reference-span', 'over 18 times their depth, loaded at the third points'),
    {
      id: 'measured',
      message: `The modulus is the ${modulus} one, and the density is that of ${wholePiece ? 'the whole piece' : 'a clear slice'}.`,
    },
    { id: 'derived', message: 'The other properties follow from EN 384 Table 2, whose formulas are not verified.' },
  ];
}

/** From bending tests to a strength class: each piece adjusted, each sub-sample by EN 14358, and all combined by EN 384. */
export function gradeSample(pieces: readonly TestedPiece[], options: GradingOptions): GradingStudy {
  const wood = oneOf('wood', options.wood, ['softwood', 'hardwood']);
  const method = oneOf('method', options.method ?? 'en14358-lognormal', [
    'en14358-lognormal',
    'en14358-normal',
    'en14358-nonparametric',
  ]);
  if (options.wholePiece && wood === 'hardwood')
    throw new InputError('wholePiece', 'the factor for whole pieces is for softwood; leave it out');
  const all = pieces.map((piece, index) => {
    const row = piece.row ?? index + 1;
    return { ...adjusted(piece, row, options), row, name: piece.subSample ?? 'all' };
  });
  const warnings: Remark[] = [];
  const subSamples = [...new Set(all.map(({ name }) => name))].map((name) => {
    const own = all.filter((piece) => piece.name === name);
    const sampleOf = (property: keyof GradeProperties): Sample => ({
      name: `sub-sample ${name}`,
      values: own.map((piece) => piece[property]),
      rows: own.map(({ row }) => row),
    });
    const [fm, E, density] = [sampleOf('fm'), sampleOf('E'), sampleOf('density')];
    requireSize(fm, 40, 'a sub-sample of EN 384');
    const [strength, weight] = [characteristicValue(fm, method), characteristicValue(density, 'en14358-normal')];
    warnings.push(
      ...[fm, E, density].flatMap(doubtsOfSample),
      ...doubtsOfTail(fm, `${method} in sub-sample ${name}`, strength.value.value),
    );
    const floor = [strength.floor && `strength: ${strength.floor}`, weight.floor && `density: ${weight.floor}`]
      .filter(Boolean)
      .join('; ');
    return {
      name,
      n: own.length,
      fm: strength.value.value,
      E: meanOf(E.values),
      density: weight.value.value,
      k: strength.k?.value ?? null,
      floor: floor || null,
    };
  });
  const dry = pieces.filter(({ moisture = 12 }) => moisture < 8).length;
  if (dry)
    warnings.push({
      id: 'too-dry',
      message: `${dry} of the pieces had less than 8 % moisture, where the adjustments of EN 384 end.`,
    });

  const combined = combineSubSamples(
    subSamples.map(({ name, n, fm, E, density }, index) => ({
      n,
      fm: analysed(`f_05_${index + 1}`, fm, `sub-sample ${name}, by ${method}`, { unit: 'MPa' }),
      E: analysed(`E_${index + 1}`, E, `sub-sample ${name}, the mean`, { unit: 'MPa' }),
      density: analysed(`rho_05_${index + 1}`, density, `sub-sample ${name}, by en14358-normal`, { unit: 'kg/m3' }),
    })),
  );
  const terms: Record<string, Term> = { ...combined, ...derivedProperties(combined, wood) };
  const values = Object.fromEntries(Object.entries(terms).map(([name, { value }]) => [name, value]));
  return {
    class: strengthClass(combined, wood),
    fm: combined.fm.value,
    E: combined.E.value,
    density: combined.density.value,
    method,
    subSamples,
    material: { kind: wood === 'softwood' ? 'solid' : 'hardwood', basis: 'en', ...values },
    steps: stepsOf(...Object.values(terms)),
    warnings,
    assumptions: assumptionsOf(pieces, options),
  };
}
