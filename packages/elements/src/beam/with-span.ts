import { InputError } from '@timbercodes/units';
import type { Beam } from './fields.js';

/** The same beam with this longest span. The other spans and the places of loads keep their proportions; overhangs stay. */
export function withSpan(beam: Beam, span: number): Beam {
  if (beam.length) {
    const message = 'would stay as it is while the span grows. Leave it out, and give lateralRestraint.';
    throw new InputError('length', message);
  }
  const scale = span / Math.max(...beam.spans);
  const left = beam.overhangs?.left ?? 0;
  const between = beam.spans.reduce((sum, one) => sum + one, 0);
  const moved = (x: number | undefined): number | undefined =>
    x === undefined ? undefined : x + (scale - 1) * Math.min(between, Math.max(0, x - left));
  return {
    ...beam,
    spans: beam.spans.map((one) => (beam.spans.length === 1 ? span : one * scale)),
    loads: beam.loads.map((load) =>
      (load.at ?? load.from ?? load.to) === undefined
        ? load
        : { ...load, at: moved(load.at), from: moved(load.from), to: moved(load.to) },
    ),
  };
}
