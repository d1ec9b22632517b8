import { chooseWord, type Point } from '@timbercodes/profile';
import type { Sweep, SweepPoint } from '@timbercodes/profile/sweep';
import { InputError } from '@timbercodes/units';
import type { Block, Document } from '../blocks.js';
import type { ReportSettings } from '../settings.js';
import { checkName } from '../wording.js';
import { noteBlocks } from './notes.js';

export interface SweepView extends Pick<ReportSettings, 'units'> {
  /** `utilisation` if left out. */
  readonly show?: 'utilisation' | 'capacity';
  /** `bending`, or `bending, fire`. By default the governing check; for a capacity, the most utilised that has one. */
  readonly check?: string;
}

type Check = SweepPoint['checks'][number];

const worstOf = (checks: readonly Check[]): Check | undefined =>
  checks.reduce<Check | undefined>((a, b) => (a && a.utilisation >= b.utilisation ? a : b), undefined);

function checkShown({ series }: Sweep, { show, check }: SweepView): Check | undefined {
  const all = series.flatMap(({ points }) => points.flatMap(({ checks }) => checks));
  const fitting = all.filter(({ capacity }) => show !== 'capacity' || capacity !== undefined);
  if (show === 'capacity' && fitting.length === 0)
    throw new InputError('show', 'found capacity, but no check of this element has one. Use utilisation.');
  if (check === undefined) return show === 'capacity' ? worstOf(fitting) : undefined;
  const names = fitting.map((one) => checkName(one, false));
  return fitting[names.indexOf(chooseWord(check, [...new Set(names)], 'check'))];
}

/** A sweep as a plot and a table, with a line and a column for each code. */
export function sweepDocument(sweep: Sweep, view: SweepView = {}): Document {
  const { id, field, series } = sweep;
  const { show = 'utilisation', units = sweep.units } = view;
  const shown = checkShown(sweep, view);
  const checkAt = ({ checks }: SweepPoint): Check | undefined =>
    worstOf(checks.filter((one) => !shown || (one.id === shown.id && one.situation === shown.situation)));
  const unit = show === 'capacity' ? shown?.unit : undefined;
  // Codes may state one check in different units, and those must not share an axis.
  const valueAt = (point: SweepPoint): number | null => {
    const check = checkAt(point);
    return (show === 'utilisation' || check?.unit === unit ? check?.[show] : undefined) ?? null;
  };
  const x = { label: sweep.unit ? `${field} [${sweep.unit}]` : field };
  const what = shown ? `${show} in ${checkName(shown, false)}` : show;

  const values = series[0]?.points.map((point) => point.shown) ?? [];
  const columns = series.flatMap(({ code }) => [
    { label: `${show}, ${code}`, unit },
    ...(shown ? [] : [{ label: `governs, ${code}` }]),
  ]);
  const rows = values.map((value, index) => [
    value,
    ...series.flatMap(({ points }) => {
      const point = points[index] as SweepPoint;
      const check = checkAt(point);
      return [valueAt(point), ...(shown ? [] : [check ? checkName(check) : null])];
    }),
  ]);
  const lines = series.map(({ code, points }) => ({
    name: code,
    points: points.flatMap((point): Point[] =>
      valueAt(point) === null ? [] : [[point.shown, valueAt(point) as number]],
    ),
  }));
  const limit = {
    name: 'limit',
    style: 'dashed',
    points: [values[0] ?? 0, values.at(-1) ?? 0].map((at): Point => [at, 1]),
  } as const;
  const doubted = series
    .filter(({ points }) => points.some((point) => checkAt(point)?.unverified))
    .map(({ code }) => code);
  const remarks = [
    doubted.length > 0 && `Under ${doubted.join(', ')}, some values rest on one that is unverified.`,
    show === 'capacity' &&
      series.length > 1 &&
      "Each capacity stands against its own code's design forces, which allowable-stress codes leave unfactored.",
  ];
  return {
    title: `${sweep.title === undefined ? '' : `${sweep.title}: `}${id}, ${what} against ${field}`,
    units,
    blocks: [
      {
        type: 'plot',
        title: `${id}: ${what}`,
        x,
        y: { label: show, unit },
        series: show === 'utilisation' ? [...lines, limit] : lines,
      },
      { type: 'table', title: '', columns: [x, ...columns], rows },
      ...remarks.flatMap((text): Block[] => (text ? [{ type: 'paragraph', text }] : [])),
      ...noteBlocks(series),
    ],
  };
}
