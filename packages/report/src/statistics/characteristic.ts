import type { Listing } from '@timbercodes/profile';
import type { CharacteristicStudy, MethodResult, Sample } from '@timbercodes/statistics/characteristic';
import type { Block, Document } from '../blocks.js';
import { notes, remarkList, type StudyReportSettings, systemOf } from './parts.js';
import { samplePlots } from './sample-plots.js';

/** A sample with its study, and the empty cells that were passed over in reading it. */
export interface StudiedSample {
  readonly sample: Sample & { readonly skipped?: number };
  readonly study: CharacteristicStudy;
}

const remarksOn = ({ reason, floor, rank, estimates, unverified, accepted }: MethodResult): string =>
  reason ??
  notes(
    accepted !== undefined && (accepted ? 'reaches the declared value' : 'BELOW THE DECLARED VALUE'),
    floor && `floor: ${floor}`,
    rank !== undefined && `rank ${rank}`,
    estimates === 'mean' && 'for stiffness',
    unverified && 'unverified',
  );

function blocksOf({ sample, study }: StudiedSample, steps: boolean): Block[] {
  const unit = study.unit ?? undefined;
  const { methods, declared } = study;
  const [only] = methods.length === 1 ? methods : [];
  const summary: Listing = {
    type: 'table',
    title: '',
    columns: [
      { label: 'n' },
      { label: 'empty cells' },
      { label: 'mean', unit },
      { label: 's', unit },
      { label: 'V' },
      { label: 'min', unit },
      { label: 'max', unit },
      ...(declared ? [{ label: 'declared', unit }] : []),
    ],
    rows: [
      [
        study.n,
        sample.skipped ?? 0,
        study.mean,
        study.sd,
        study.cov,
        study.min,
        study.max,
        ...(declared ? [declared] : []),
      ],
    ],
  };
  const results: Listing = {
    type: 'table',
    title: '',
    columns: [{ label: 'method' }, { label: 'characteristic', unit }, { label: 'k' }, { label: 'remarks' }],
    rows: methods.map((result) => [
      result.method,
      result.characteristic,
      result.k,
      remarksOn(result) || (only ? 'no floor governs' : ''),
    ]),
  };
  return [
    summary,
    results,
    ...remarkList('Warnings', study.warnings),
    ...samplePlots(sample, only?.characteristic ?? undefined),
    ...methods
      .filter((result) => steps && result.steps.length > 0)
      .map(({ method, source, steps: shown }): Block => ({
        type: 'steps',
        title: `${method} (${source})`,
        steps: shown,
      })),
  ];
}

/** The report of one sample or of several groups: the values of each method, the plots, and what was assumed. */
export function characteristicDocument(
  studied: readonly StudiedSample[],
  { steps = true }: StudyReportSettings = {},
): Document {
  const [first] = studied;
  const shared =
    first?.study.assumptions.filter(({ message }) =>
      studied.every(({ study }) => study.assumptions.some((other) => other.message === message)),
    ) ?? [];
  const unit = first?.study.unit ?? undefined;
  const overview: Listing = {
    type: 'table',
    title: '',
    columns: [
      { label: 'sample' },
      { label: 'n' },
      { label: 'mean', unit },
      { label: 'V' },
      { label: first?.study.methods[0]?.method ?? '', unit },
    ],
    rows: studied.map(({ sample, study }) => [
      sample.name ?? '',
      study.n,
      study.mean,
      study.cov,
      study.methods[0]?.characteristic ?? null,
    ]),
  };
  const several = studied.length > 1;
  return {
    title: several || !first?.sample.name ? 'Characteristic values' : `Characteristic value of ${first.sample.name}`,
    units: systemOf(unit),
    blocks: [
      ...(several ? [overview] : []),
      ...studied.flatMap((one): Block[] => [
        ...(several ? [{ type: 'heading', text: one.sample.name ?? '' } as const] : []),
        ...blocksOf(one, steps),
        ...remarkList(
          'Assumptions for this sample',
          one.study.assumptions.filter(({ message }) => !shared.some((other) => other.message === message)),
        ),
      ]),
      ...remarkList('Assumptions', shared),
    ],
  };
}
