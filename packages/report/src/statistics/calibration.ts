import type { Listing, Plot, Point } from '@timbercodes/profile';
import type { CalibrationStudy } from '@timbercodes/statistics/calibration';
import type { IBeamStudy } from '@timbercodes/statistics/i-beam';
import type { Block, Document } from '../blocks.js';
import { notes, remarkList, type StudyReportSettings, systemOf } from './parts.js';

function scatter({ specimens, methods, b, unit }: CalibrationStudy): Plot {
  const points = specimens.flatMap(({ predicted, measured }): Point[] =>
    measured === undefined ? [] : [[predicted, measured]],
  );
  const end = 1.05 * specimens.reduce((most, { predicted }) => Math.max(most, predicted), 0);
  const line = (slope: number): Point[] => [0, end].map((x) => [x, slope * x]);
  const shown = methods.filter(({ method }) => ['nordic-normal', 'eurocode-normal', 'en1990-d8'].includes(method));
  return {
    type: 'plot',
    title: 'Tests against the model',
    x: { label: 'predicted', unit: unit ?? undefined },
    y: { label: 'measured', unit: unit ?? undefined },
    series: [
      { name: 'tests', style: 'dots', points },
      { name: 'least squares', points: line(b) },
      ...shown.flatMap(({ method, coefficient }) =>
        coefficient === null ? [] : [{ name: method, style: 'dashed', points: line(coefficient) } as const],
      ),
    ],
  };
}

const ratios = (study: CalibrationStudy): Listing => ({
  type: 'table',
  title: 'Measured over predicted',
  columns: ['n', 'mean', 's', 'V', 'slope b', 'V_delta', 'correlation'].map((label) => ({ label })),
  rows: [[study.n, study.mean, study.sd, study.cov, study.b, study.errorCov, study.correlation]],
});

const coefficients = (methods: CalibrationStudy['methods']): Listing => ({
  type: 'table',
  title: 'Coefficients on the prediction',
  columns: ['method', 'coefficient', 'k', 'remarks'].map((label) => ({ label })),
  rows: methods.map(({ method, coefficient, k, reason, unverified }) => [
    method,
    coefficient,
    k,
    reason ?? notes(method === 'en1990-d8-design' && 'a design value', unverified && 'unverified'),
  ]),
});

const calculations = (methods: CalibrationStudy['methods']): Block[] =>
  methods.flatMap(({ method, source, steps }) =>
    steps.length > 0 ? [{ type: 'steps', title: `${method} (${source})`, steps } as const] : [],
  );

/** The report of a model that is calibrated on tests. */
export function calibrationDocument(study: CalibrationStudy, { steps = true }: StudyReportSettings = {}): Document {
  const unit = study.unit ?? undefined;
  const methods = study.methods.filter(
    ({ method, coefficient }) => coefficient !== null && !method.endsWith('lognormal'),
  );
  // Where each specimen has a prediction of its own, only the sizes that were asked for are of interest.
  const sizes = study.capacities.filter(({ tests }) => study.capacities.length <= 12 || tests === 0);
  const capacities: Listing = {
    type: 'table',
    title: 'Capacities',
    columns: [
      { label: 'size' },
      { label: 'tests' },
      { label: 'predicted', unit },
      ...methods.map(({ method }) => ({ label: method, unit })),
    ],
    rows: sizes.map(({ name, tests, predicted, values }, index) => [
      name ?? String(index + 1),
      tests,
      predicted,
      ...methods.map(({ method }) => values[method] ?? null),
    ]),
  };
  return {
    title: 'Calibration of a model on tests',
    units: systemOf(unit),
    blocks: [
      ratios(study),
      coefficients(study.methods),
      ...(sizes.length > 0 ? [capacities] : []),
      ...remarkList('Warnings', study.warnings),
      scatter(study),
      ...(steps ? calculations(study.methods) : []),
      ...remarkList('Assumptions', study.assumptions),
    ],
  };
}

const rules = { ec5: 'Eurocode', finland: 'Finland', norway: 'Norway', sweden: 'Sweden' } as const;
const ruleNames = Object.keys(rules) as (keyof typeof rules)[];

/** The report of I-beams by calculation and by testing. */
export function iBeamDocument(
  { modes, assumptions }: IBeamStudy,
  { steps = true }: StudyReportSettings = {},
): Document {
  const blocks = modes.flatMap(({ mode, unit, calibration, capacities }): Block[] => {
    const methods = calibration.methods.filter(
      ({ method }) => method === 'eurocode-normal' || method === 'nordic-normal',
    );
    const beams = capacities.flatMap(({ beam, steps: of }): Block[] => [
      ...ruleNames.map((name): Block => ({
        type: 'steps',
        title: `${beam} by calculation, ${rules[name]}`,
        steps: of[name],
      })),
      { type: 'steps', title: `${beam}, the model for the tests`, steps: of.model },
    ]);
    return [
      { type: 'heading', text: mode === 'bending' ? 'Bending' : 'Shear' },
      {
        type: 'table',
        title: 'Characteristic capacities, by calculation and by testing',
        columns: [
          { label: 'beam' },
          { label: 'tests' },
          ...[...Object.values(rules), 'tested, Eurocode', 'tested, Nordic'].map((label) => ({ label, unit })),
        ],
        rows: capacities.map(({ beam, tests, byCalculation, byTesting }) => [
          beam,
          tests,
          ...ruleNames.map((name) => byCalculation[name]),
          byTesting.eurocode,
          byTesting.nordic,
        ]),
      },
      ratios(calibration),
      coefficients(methods),
      ...remarkList('Warnings', calibration.warnings),
      scatter({ ...calibration, methods }),
      ...(steps ? [...calculations(methods), ...beams] : []),
    ];
  });
  return {
    title: 'I-beams by calculation and by testing',
    blocks: [...blocks, ...remarkList('Assumptions', assumptions)],
  };
}
