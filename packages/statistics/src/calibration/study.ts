import { type Step, stepsOf, type Term } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { doubtsOfSample } from '../characteristic/doubts.js';
import { isUnverified } from '../characteristic/methods.js';
import { summarise } from '../characteristic/sample.js';
import { requirePositive } from '../numerics/ranges.js';
import { figure, type Remark } from '../remark.js';
import { guide, modelCoefficient } from './nordtest.js';
import { comparePaired, type Pairs, ratiosOf } from './pairs.js';
import { calibrateResistanceModel } from './resistance-model.js';

/** A specimen, or a size that was not tested and whose capacity is wanted. */
export interface Specimen {
  readonly name?: string;
  /** Its row in the user's table, for messages. */
  readonly row?: number;
  readonly predicted: number;
  readonly measured?: number;
}

/** The guide's method with each factor and distribution, and the two values of EN 1990 D8. */
export type CalibrationMethod = `${'nordic' | 'eurocode'}-${'normal' | 'lognormal'}` | 'en1990-d8' | 'en1990-d8-design';

/** One method's factor on the model's predictions. */
export interface Coefficient {
  readonly method: CalibrationMethod;
  readonly source: string;
  readonly k: number | null;
  /** Null where the method does not cover the tests; `reason` then says why. */
  readonly coefficient: number | null;
  readonly reason?: string;
  readonly unverified?: true;
  readonly steps: Step[];
}

/** A model against its tests, as plain data. `mean`, `sd` and `cov` are of measured over predicted. */
export interface CalibrationStudy {
  readonly n: number;
  readonly unit: string | null;
  readonly mean: number;
  readonly sd: number;
  readonly cov: number;
  readonly correlation: number | null;
  /** Of EN 1990 D8: the least-squares slope, and the coefficient of variation of the error. */
  readonly b: number;
  readonly errorCov: number;
  readonly methods: Coefficient[];
  /** Each prediction once, with the capacity that each method gives it. */
  readonly capacities: {
    name: string | null;
    predicted: number;
    tests: number;
    values: Partial<Record<CalibrationMethod, number>>;
  }[];
  readonly specimens: Specimen[];
  readonly warnings: Remark[];
  readonly assumptions: Remark[];
}

function coefficient(method: CalibrationMethod, source: string, find: () => { value: Term; k?: Term }): Coefficient {
  try {
    const { value, k } = find();
    return {
      method,
      source,
      k: k?.value ?? null,
      coefficient: value.value,
      ...(isUnverified(value) && { unverified: true }),
      steps: stepsOf(value),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { method, source, k: null, coefficient: null, reason: error.issues[0]?.message, steps: [] };
  }
}

function doubtsOfModel(specimens: readonly Specimen[], pairs: Pairs, ratios: readonly number[]): Remark[] {
  const { min, max } = summarise(pairs.predicted);
  const beyond = specimens.filter(({ predicted }) => predicted < min / 1.25 || predicted > max * 1.25);
  const warnings = beyond.map(({ name, predicted }) => ({
    id: 'beyond-tests',
    message: `The prediction ${figure(predicted)}${name ? ` (${name})` : ''} is far outside those tested, ${figure(min)} to ${figure(max)}. The tests speak only for similar sizes.`,
  }));
  // Student's t of the correlation, against about its 1 % point.
  const r = comparePaired(pairs.predicted, ratios).correlation ?? 0;
  const n = ratios.length;
  if (n >= 10 && max > 1.1 * min && Math.abs(r) * Math.sqrt(n - 2) > 3 * Math.sqrt(1 - r * r)) {
    const message = `Measured over predicted ${r > 0 ? 'rises' : 'falls'} with the prediction (correlation ${r.toFixed(2)}), so one coefficient may be unsafe for the ${r > 0 ? 'weakest' : 'strongest'} sizes. Improve the model, or calibrate the sizes apart.`;
    warnings.push({ id: 'trend', message });
  }
  return warnings;
}

/** Calibrates a model on 3 or more tests, by the Nordtest guide and by EN 1990 D8 (which reads `basicCovs`). */
export function studyModel(
  specimens: readonly Specimen[],
  { unit, basicCovs = [] }: { readonly unit?: string; readonly basicCovs?: readonly number[] } = {},
): CalibrationStudy {
  const numbered = specimens.map((specimen, index) => ({ ...specimen, row: specimen.row ?? index + 1 }));
  for (const { predicted, row } of numbered) requirePositive(`predicted in row ${row}`, predicted);
  const tested = numbered.filter(({ measured }) => measured !== undefined);
  const pairs = {
    measured: tested.map(({ measured }) => measured as number),
    predicted: tested.map(({ predicted }) => predicted),
    rows: tested.map(({ row }) => row),
  };
  const ratios = ratiosOf(pairs);
  const { n, mean, sd, cov } = summarise(ratios);
  const model = calibrateResistanceModel(pairs, basicCovs);
  const methods = [
    ...(['nordic', 'eurocode'] as const).flatMap((rules) =>
      (['normal', 'lognormal'] as const).map((distribution) =>
        coefficient(`${rules}-${distribution}`, guide, () => modelCoefficient(pairs, { rules, distribution })),
      ),
    ),
    coefficient('en1990-d8', 'EN 1990:2002 D8.2', () => ({ value: model.characteristic, k: model.kn })),
    coefficient('en1990-d8-design', 'EN 1990:2002 D8.3', () => {
      if (!model.design) throw new InputError('', `found ${n} tests; it needs at least 4`);
      return { value: model.design, k: model.kdn };
    }),
  ];
  const sizes = new Map<string, CalibrationStudy['capacities'][number]>();
  for (const { name = null, predicted, measured } of numbered) {
    const key = `${predicted} ${name}`;
    const values = Object.fromEntries(
      methods.flatMap(({ method, coefficient: D }) => (D === null ? [] : [[method, D * predicted]])),
    );
    sizes.set(key, { name, predicted, tests: (sizes.get(key)?.tests ?? 0) + (measured === undefined ? 0 : 1), values });
  }
  const basics = basicCovs.length
    ? `The basic variables have coefficients of variation of ${basicCovs.join(', ')}, and the model is their product.`
    : 'No scatter of the basic variables is added: the specimens are taken to show all the scatter of production.';
  return {
    n,
    unit: unit || null,
    mean,
    sd: sd as number,
    cov: cov as number,
    correlation: comparePaired(pairs.predicted, pairs.measured).correlation,
    b: model.b.value,
    errorCov: model.errorCov.value,
    methods,
    capacities: [...sizes.values()],
    specimens: numbered,
    warnings: [
      ...doubtsOfSample({ values: ratios, rows: pairs.rows }).map(({ id, message }) => ({
        id,
        message: `Measured over predicted: ${message}`,
      })),
      ...doubtsOfModel(numbered, pairs, ratios),
    ],
    assumptions: [
      {
        id: 'pooled',
        message:
          'All sizes are pooled, with one mode of failure. No result is dropped, and the guide sets no floor on the scatter.',
      },
      {
        id: 'short-term',
        message:
          'Capacities are those of the test: short-term, in its climate. A design value takes k_mod, and a characteristic one gamma_M too.',
      },
      { id: 'basic-variables', message: `EN 1990 D8 multiplies the prediction from mean properties. ${basics}` },
    ],
  };
}
