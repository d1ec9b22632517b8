import type { Listing, Plot, Point } from '@timbercodes/profile';
import type { Remark } from '@timbercodes/statistics/characteristic';
import type { ReliabilityStudy } from '@timbercodes/statistics/reliability';
import { formatNumber } from '@timbercodes/units';
import type { Block, Document } from '../blocks.js';
import { remarkList, type StudyReportSettings } from './parts.js';

/** The curves of a study: each code's index against the variable share of the load, and the target. */
export function reliabilityPlot({ codes, target }: ReliabilityStudy): Plot {
  const shares = codes[0]?.curve.map(({ variableShare }) => variableShare) ?? [];
  return {
    type: 'plot',
    title: 'Reliability index of a fully used member',
    x: { label: 'variable share of the load' },
    y: { label: 'beta, 50 years' },
    series: [
      ...codes.map(({ code, curve }) => ({
        name: code,
        points: curve.map(({ variableShare, beta }): Point => [variableShare, beta]),
      })),
      {
        name: `target ${target}`,
        style: 'dashed',
        points: [Math.min(...shares), Math.max(...shares)].map((share): Point => [share, target]),
      },
    ],
  };
}

/** An index means nothing beyond two decimals. */
const rounded = (value: number | null): number | null => (value === null ? null : Math.round(value * 100) / 100);

function tablesOf({ codes, target }: ReliabilityStudy): Listing[] {
  const table = (title: string, labels: readonly string[], rows: Listing['rows']): Listing => ({
    type: 'table',
    title,
    columns: labels.map((label) => ({ label })),
    rows,
  });
  const built = codes.some(({ utilisation }) => utilisation !== null);
  const tenths =
    codes[0]?.curve.flatMap(({ variableShare }, index) =>
      index % 2 ? [] : [[variableShare, ...codes.map(({ curve }) => rounded(curve[index]?.beta ?? null))]],
    ) ?? [];
  return [
    table(
      'Reliability index',
      [
        'code',
        'beta',
        'sampled',
        'permanent alone',
        ...(built ? ['utilisation', 'as built'] : []),
        `factor for ${target}`,
      ],
      codes.map((one) => [
        one.code,
        ...[one.beta, one.betaSampled, one.betaPermanent].map(rounded),
        ...(built ? [one.utilisation, rounded(one.betaAsBuilt)] : []),
        rounded(one.factorForTarget),
      ]),
    ),
    table(
      "Each code's factors",
      ['code', 'combination', 'duration', 'design strength / 5-percentile'],
      codes.map(({ code, combination, duration = '', strengthRatio }) => [code, combination, duration, strengthRatio]),
    ),
    table('beta against the variable share', ['share', ...codes.map(({ code }) => code)], tenths),
  ];
}

/** What `reliability` of `@timbercodes/all/reliability` returns, or studies of your own. */
export interface ReliabilityResults {
  readonly title?: string;
  readonly results: readonly (ReliabilityStudy & { readonly id: string; readonly loadCase?: string })[];
  readonly notChecked?: readonly Remark[];
}

/** The report of the indices that codes imply, with their curves and assumptions. */
export function reliabilityDocument(
  { title, results, notChecked = [] }: ReliabilityResults,
  { steps = true }: StudyReportSettings = {},
): Document {
  const blocks = results.flatMap((study): Block[] => {
    const { load, variableShare, strengthCov, trueDuration } = study.situation;
    const situation = `variable share ${formatNumber(variableShare, 2)}, V = ${strengthCov}, alpha = ${trueDuration}, ${study.referencePeriod} years`;
    return [
      { type: 'heading', text: `${study.id} in bending under ${study.loadCase ?? load} load: ${situation}` },
      ...tablesOf(study),
      reliabilityPlot(study),
      ...remarkList('Warnings', study.warnings),
      ...study.codes.flatMap(({ code, steps: shown }): Block[] =>
        steps && shown ? [{ type: 'steps', title: `Design strength under ${code}`, steps: shown }] : [],
      ),
      ...remarkList('Assumptions', study.assumptions),
    ];
  });
  return {
    title: title ? `Notional reliability: ${title}` : 'Notional reliability',
    blocks: [...blocks, ...remarkList('Not covered', notChecked)],
  };
}
