// Studies of the codes against each other. Every figure is worked out here, and the prose quotes none.
import { library } from '@timbercodes/all';
import { reliability } from '@timbercodes/all/reliability';
import { readJob } from '@timbercodes/input';
import { compareJob, type Plot, type Point } from '@timbercodes/profile';
import { spanTables } from '@timbercodes/profile/spans';
import { type SweepPoint, sweepJob } from '@timbercodes/profile/sweep';
import type { Block } from '@timbercodes/report';
import { reliabilityPlot } from '@timbercodes/report/statistics';
import { readFileSync } from 'node:fs';
import { inRepository, type Page, page, report } from './pages.js';

const codes = ['cib', 'ec5', 'nds', 'as1720', 'cib:1983'];
const material = { cib: 'SC24', ec5: 'C24', nds: 'DF-L No.2', as1720: 'MGP10', junac: 'B' };
const example = (name: string): unknown => readJob(readFileSync(inRepository(`examples/${name}.yaml`))).data;
const listing = (headings: readonly string[], rows: readonly (readonly (string | number | null)[])[]): Block => ({
  type: 'table',
  title: '',
  columns: headings.map((label) => ({ label })),
  rows,
});

/** A line for each code, of whatever `read` takes from a point and from the first. */
function lines(
  job: unknown,
  ids: readonly string[],
  vary: string,
  read: (point: SweepPoint, first: SweepPoint) => Point,
): Plot['series'] {
  return sweepJob(job, library, { codes: ids, vary, points: 41 }).series.map(({ code, points, notChecked }) => {
    const line = points.map((point) => read(point, points[0] as SweepPoint));
    if (!line.flat().every(Number.isFinite))
      throw new Error(`${vary} has a gap under ${code}: ${notChecked[0]?.message}`);
    return { name: code, points: line };
  });
}

const capacityIn = (id: string, { checks }: Pick<SweepPoint, 'checks'>): number =>
  checks.find((check) => check.id === id)?.capacity ?? NaN;

function columnCurves(): string[] {
  const duration = {
    cib: 'normal',
    'cib:1983': 'medium-term',
    ec5: 'medium-term',
    nds: '10 years',
    as1720: '5 months',
  };
  const post = {
    id: 'P',
    type: 'member',
    material,
    section: '89x89 mm',
    service: 'dry',
    duration,
    forces: { N: '-1 kN' },
  };
  const job = { elements: [{ ...post, material: { ...material, as1720: 'F17' }, length: { y: '1 m', z: '1 m' } }] };
  const series = lines(job, [...codes, 'junac'], 'length.y,length.z=89mm..3649mm', (point, first) => [
    point.shown / 89,
    capacityIn('compression', point) / capacityIn('compression', first),
  ]);
  return [
    '## Column curves',
    'The share of its short-column capacity that a square post keeps as it gets longer, under a floor load. The timber is F17 under `as1720`, and group B under the Andean handbook of 1982 (`junac`). A curve depends on the timber’s ratio of stiffness to strength as well as on the code.',
    report([
      {
        type: 'plot',
        title: 'An 89 mm square post',
        x: { label: 'length over side' },
        y: { label: 'share of the capacity' },
        series,
      },
    ]),
  ];
}

function durationOfLoad(): string[] {
  const ids = [...codes, 'ec5:uk', 'nds:lrfd'];
  const capacities = (name: string): number[] => {
    const joist = {
      id: 'J',
      type: 'beam',
      material,
      section: '45x190 mm',
      service: 'dry',
      spans: ['3 m'],
      lateralRestraint: 'continuous',
    };
    const elements = [{ ...joist, selfWeight: false, loads: [{ case: name, uniform: '1 kN/m' }] }];
    return compareJob({ elements }, library, { codes: ids }).results.map((result) => capacityIn('bending', result));
  };
  const permanent = capacities('dead');
  const rows = ['dead', 'storage', 'floor', 'snow', 'roof', 'wind'].map((name) => [
    name,
    ...capacities(name).map((capacity, index) => (capacity / (permanent[index] as number)).toFixed(2)),
  ]);
  return [
    '## Duration of load',
    'Timber carries more for a short time than for a long one. This is the design capacity in bending of a dry joist under each kind of load alone, over its capacity under dead load. It shows both a code’s factors and the class into which it puts each load.',
    report([listing(['load', ...ids], rows)]),
  ];
}

function joistSpans(): string[] {
  const sections = ['45x140 mm', '45x190 mm', '45x240 mm'];
  const { tables } = spanTables(example('floor-joist'), library, {
    codes,
    sections,
    spacings: ['400 mm'],
    step: '10 mm',
  });
  const rows = tables.map(({ code, cells }) => [
    code,
    ...cells.map(({ span, governing }) => (span === null ? null : `${(span / 1000).toFixed(2)} m, ${governing}`)),
  ]);
  const series = lines(example('floor-joist'), codes, 'spans=2m..6m', ({ shown, utilisation }) => [
    shown,
    utilisation ?? NaN,
  ]);
  const limit = {
    name: 'limit',
    style: 'dashed',
    points: [
      [2, 1],
      [6, 1],
    ],
  } as const;
  return [
    '## A joist’s span',
    'The [floor joist](/index.md#example=floor-joist) of the examples, at 400 mm centres under 0.5 kPa of dead and 1.5 kPa of floor load. The table has the longest span of one size in each code’s timber, and the check that stops it, under our default deflection limits. Vibration is not checked, and often governs a real floor.',
    report([
      listing(['code', ...sections], rows),
      {
        type: 'plot',
        title: 'The example’s own sizes',
        x: { label: 'span [m]' },
        y: { label: 'utilisation' },
        series: [...series, limit],
      },
    ]),
  ];
}

function bolt(): string[] {
  const layers = ['45 mm', '90 mm', '45 mm'].map((t) => ({ material, t, angle: '0 deg' }));
  const duration = { cib: 'normal', ec5: 'medium-term', nds: '10 years', as1720: '5 months' };
  // What each code's combination makes of 0.5 kN of dead and 0.5 kN of floor load.
  const forces = {
    cib: { lateral: '1.4 kN' },
    ec5: { lateral: '1.425 kN' },
    nds: { lateral: '1 kN' },
    as1720: { lateral: '1.35 kN' },
  };
  const fastener = { kind: 'bolt', size: 'M12', grade: '4.6', washer: '36 mm' };
  const job = { elements: [{ id: 'K', type: 'joint', service: 'dry', duration, fastener, layers, forces }] };
  const series = lines(job, Object.keys(forces), 'layers[0].t,layers[2].t=25mm..85mm', ({ shown, checks }) => [
    shown,
    1 / (checks.find(({ id }) => id === 'lateral')?.utilisation ?? NaN),
  ]);
  return [
    '## A bolt',
    'One M12 bolt of grade 4.6 in double shear along the grain, through a middle piece of 90 mm. Design capacities cannot be compared as they stand, since the NDS leaves its loads unfactored. So this is the unfactored load, half dead and half floor, that uses the bolt fully, with the load factors of the [bolted splice](/index.md#example=bolted-splice).',
    report([
      {
        type: 'plot',
        title: 'The load on one bolt',
        x: { label: 'thickness of the side pieces [mm]' },
        y: { label: 'unfactored load [kN]' },
        series,
      },
    ]),
  ];
}

function reliabilityCurves(): string[] {
  const { results } = reliability(example('floor-joist'), { codes: [...codes, 'nds:lrfd'] });
  return [
    '## Reliability',
    'The reliability index in bending of a member that each code uses fully, for the same timber under dead and floor load. The index is notional: it ranks the codes’ margins under one European model, and is no probability of collapse. [`timber reliability`](../commands/reliability.md) has the model.',
    report(results.map(reliabilityPlot)),
  ];
}

export function comparedPage(): Page {
  return page(
    'reference/compared.md',
    '# The codes compared',
    'Five studies, from the CIB code of 1979 (`cib`) and its edition of 1983, through Eurocode 5, which grew out of it, to the NDS and AS 1720.1. They are computed when this site is built, by the packages that the calculator runs. Unless a study says otherwise, each code has a common timber of its own: SC24, C24, DF-L No.2 and MGP10. These are not equal timbers, and no study is a design.',
    ...[columnCurves, durationOfLoad, joistSpans, bolt, reliabilityCurves].flatMap((study) => study()),
  );
}
