import type { LoadCase } from '@timbercodes/elements/loads';
import { type PieceFields, pieceOf } from '@timbercodes/elements/member';
import { type Assessment, type JobElement, NotChecked, type Note, type Run } from '@timbercodes/profile';
import { type CodeDesign, type ReliabilityStudy, studyReliability } from '@timbercodes/statistics/reliability';
import { InputError } from '@timbercodes/units';
import { type BeamLoading, beamLoadings } from './beam-loading.js';
import { factorsOf } from './code-factors.js';
import { situationOf, type SituationSettings, type VariableLoadType } from './situation.js';

/** The situation, the target index (3.8 if left out), and the seed of the sampling (1 if left out). */
export interface ElementSettings extends SituationSettings {
  readonly target?: number;
  readonly seed?: number;
}

/** The indices of one beam or member. */
export interface ElementReliability extends ReliabilityStudy {
  readonly id: string;
  readonly title?: string;
  /** The variable load case. */
  readonly loadCase: string;
}

/** An element as one code has read and checked it. */
export interface Reading {
  readonly run: Run;
  readonly assessment: Assessment;
}

/** The model adds the two loads, so it says nothing of uplift. */
const isAdverse = ({ permanent, variable }: BeamLoading): boolean =>
  variable > 1e-6 * permanent && permanent > -1e-6 * variable;

/** The indices of an element under the codes that can give one. What they cannot give goes into `notChecked`. */
export function elementReliability(
  source: JobElement,
  readings: readonly Reading[],
  settings: ElementSettings,
  notChecked: Note[],
): ElementReliability | undefined {
  const { id, title, path, kind } = source;
  function attempt<T extends object>({ run }: Pick<Reading, 'run'>, work: () => T): T[] {
    try {
      return [work()];
    } catch (error) {
      if (!(error instanceof NotChecked || error instanceof InputError)) throw error;
      notChecked.push({ id: 'no-index', message: `${id} under ${run.profile.id}: ${error.message}`, path });
      return [];
    }
  }

  const read = readings.flatMap(({ run, assessment: { prepared } }) =>
    attempt({ run }, () => {
      const context = run.contextOf(prepared);
      const loadings = kind.type === 'beam' ? beamLoadings(run, prepared) : [];
      return { run, context, loadings, piece: pieceOf(prepared.element as PieceFields, context) };
    }),
  );
  const [first] = read;
  if (!first) return undefined;
  const [loading] = first.loadings
    .filter((one) => isAdverse(one) && (settings.load ?? one.loadCase.type) === one.loadCase.type)
    .sort((a, b) => b.utilisation - a.utilisation);
  const type = settings.load ?? (loading?.loadCase.type as VariableLoadType | undefined) ?? 'floor';
  const standard: LoadCase = { name: type, type, concentrated: false };
  const isOwn = loading !== undefined && settings.variableShare === undefined;
  const designs = read.flatMap(({ run, context, loadings, piece }) =>
    attempt({ run }, (): CodeDesign => {
      const own = loadings.find(({ loadCase }) => loadCase.name === loading?.loadCase.name);
      return {
        code: run.profile.id,
        combinations: factorsOf(piece, own?.loadCase ?? standard, context),
        utilisation: isOwn ? own?.utilisation : undefined,
      };
    }),
  );
  if (designs.length === 0) return undefined;

  const study = studyReliability(situationOf(type, first.piece.material.kind, loading, settings), designs, settings);
  const loadCase = loading?.loadCase.name ?? type;
  const share = isOwn
    ? `The variable share is that of the beam's unfactored moments under ${first.run.profile.id}. The beam carries the permanent load and ${loadCase} alone, in each code's own combinations.`
    : `The member carries a permanent and a ${type} load, with a variable share of ${study.situation.variableShare}. The job's own loads and forces play no part.`;
  const warnings = [...study.warnings];
  const warn = (warning: string, message: string): number => warnings.push({ id: warning, message });
  if (kind.type === 'beam' && !loading && settings.variableShare === undefined) {
    warn(
      'no-variable-load',
      `No ${settings.load ?? 'variable'} load adds to this beam's permanent moment, so the index is that of a notional loading and not of the beam.`,
    );
  }
  for (const other of first.loadings.filter(
    (one) => isOwn && !isAdverse(one) && one.utilisation > loading.utilisation,
  )) {
    warn(
      'relieving-load',
      `The load case ${other.loadCase.name} uses the beam more, but acts against the permanent load, which the model does not cover.`,
    );
  }
  if (loading?.loadCase.duration !== undefined && settings.trueDuration === undefined) {
    warn(
      'own-duration',
      `The load case ${loadCase} has a duration of its own, but alpha is that of a ${type} load. Give the true duration factor.`,
    );
  }
  const assumptions = [
    ...study.assumptions,
    ...read.flatMap(({ run, context }) =>
      context.assumptions.map((note) => ({ id: note.id, message: `${run.profile.id}: ${note.message}` })),
    ),
    { id: 'loading', message: share },
    {
      id: 'real-effects',
      message:
        "A code's factors for safety and duration are its margin. Its grade values and its factors for size, moisture, load sharing and stability are taken to be true.",
    },
  ];
  return { id, ...(title !== undefined && { title }), loadCase, ...study, warnings, assumptions };
}
