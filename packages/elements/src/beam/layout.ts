import { given, type Term, term } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import type { Beam } from './fields.js';

/** A span or an overhang. Places are in mm along the beam from its left end. */
export interface Segment {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly length: Term;
  readonly overhang: boolean;
}

export interface BeamSupport {
  /** A, B, C, … from the left. */
  readonly name: string;
  readonly index: number;
  readonly x: number;
}

/** The part of a segment that a support carries: half a span, or a whole overhang. */
export interface Reach {
  readonly support: BeamSupport;
  readonly segment: Segment;
  /** 1 if it lies to the right of the support, -1 if to the left. */
  readonly way: 1 | -1;
  readonly length: number;
}

export interface Layout {
  readonly segments: readonly Segment[];
  readonly supports: readonly BeamSupport[];
  readonly reaches: readonly Reach[];
  readonly length: number;
  /** In rad; 0 for a level beam. */
  readonly slope: number;
  /** Length along the beam for each mm that the job states. */
  readonly stretch: number;
}

const mm = { unit: 'mm', label: 'span' };
const projecting = { unit: 'mm', label: 'overhang' };

const letter = (index: number): string => String.fromCharCode(65 + index);
const supportName = (index: number): string =>
  (index < 26 ? '' : letter(Math.floor(index / 26) - 1)) + letter(index % 26);

export function layoutOf({ spans, overhangs, slope = 0, measured }: Beam): Layout {
  if (slope !== 0 && !measured) {
    throw new InputError(
      'measured',
      'The beam slopes, so say how its spans and the places of its loads are measured: plan or slope.',
    );
  }
  const onPlan = slope !== 0 && measured === 'plan';
  const segments: Segment[] = [];
  function add(name: string, stated: number | undefined, path: string, overhang: boolean): void {
    if (!stated) return;
    if (stated < 1) throw new InputError(path, `Found ${stated} mm. Give at least 1 mm.`);
    const about = overhang ? projecting : mm;
    const typed = given(onPlan ? 'L_plan' : 'L', stated, path, about);
    const length = onPlan ? term('L', about)`${typed} / cos(${slopeTerm(slope)})` : typed;
    const from = segments.at(-1)?.to ?? 0;
    segments.push({ name, from, to: from + length.value, length, overhang });
  }
  add('left overhang', overhangs?.left, 'overhangs.left', true);
  spans.forEach((span, index) => add(spans.length > 1 ? `span ${index + 1}` : 'span', span, `spans[${index}]`, false));
  add('right overhang', overhangs?.right, 'overhangs.right', true);

  const supports: BeamSupport[] = [];
  const reaches: Reach[] = [];
  for (let node = overhangs?.left ? 1 : 0; supports.length <= spans.length; node++) {
    const [left, right] = [segments[node - 1], segments[node]];
    const support = { name: supportName(supports.length), index: supports.length, x: left?.to ?? 0 };
    supports.push(support);
    if (left) reaches.push({ support, segment: left, way: -1, length: reachOf(left) });
    if (right) reaches.push({ support, segment: right, way: 1, length: reachOf(right) });
  }
  return {
    segments,
    supports,
    reaches,
    length: segments.at(-1)?.to ?? 0,
    slope,
    stretch: onPlan ? 1 / Math.cos(slope) : 1,
  };
}

const reachOf = ({ length, overhang }: Segment): number => length.value / (overhang ? 1 : 2);

const slopeTerm = (slope: number): Term => given('alpha', slope, 'slope', { unit: 'rad', label: 'slope' });

/** A place in words that hold in any units: `support B`, `midspan`, `0.42 of span 2`. */
export function placeName({ supports }: Layout, { name, from, to }: Segment, x: number): string {
  const support = supports.find((one) => Math.abs(one.x - x) < 0.5);
  if (support) return `support ${support.name}`;
  const share = ((x - from) / (to - from)).toFixed(2);
  if (name === 'span') return share === '0.50' ? 'midspan' : `${share} of the span`;
  return `${share} of ${name}`;
}
