import { check } from '@timbercodes/all';
import { continuousBeam } from '@timbercodes/analysis';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const material = { ec5: 'C24', nds: 'DF-L No.2', as1720: 'F17', cib: 'SC24' };
const base = { id: 'B', type: 'beam', material, section: '70x240 mm', service: 'dry', selfWeight: false };
const run = (fields, code) => check({ version: 1, code, elements: [{ ...base, ...fields }] }).results[0];
const between = (min, max) => fc.integer({ min, max });
const codes = fc.constantFrom('ec5', 'ec5:de', 'nds', 'nds:lrfd', 'as1720', 'cib');
const runs = { numRuns: 25 };

const load = fc.record({
  case: fc.constantFrom('dead', 'floor', 'storage', 'snow', 'wind'),
  point: fc.boolean(),
  size: between(-20, 40).map((n) => n / 10 + 0.05),
  from: between(0, 49).map((n) => n / 100),
  to: between(51, 100).map((n) => n / 100),
});
const beams = fc.record({
  spans: fc.array(between(1500, 5000), { minLength: 1, maxLength: 3 }),
  overhang: fc.constantFrom(0, 900),
  loads: fc.array(load, { minLength: 1, maxLength: 4 }),
});
const lengthOf = ({ spans, overhang }) => spans.reduce((a, b) => a + b, overhang);
const si = { length: (mm) => `${mm} mm`, force: (N) => `${N} N`, line: (q) => `${q} N/mm` };
const pound = 4.4482216152605;
const us = {
  length: (mm) => `${mm / 25.4} in`,
  force: (N) => `${N / pound} lbf`,
  line: (q) => `${(q * 304.8) / pound} plf`,
};

function written(beam, { length, force, line } = si, scale = 1) {
  const total = lengthOf(beam);
  return {
    spans: beam.spans.map(length),
    overhangs: { right: length(beam.overhang) },
    bearing: { length: length(80) },
    loads: beam.loads.map(({ case: name, point, size, from, to }) =>
      point
        ? { case: name, point: force(size * 1000 * scale), at: length(to * total) }
        : { case: name, uniform: line(size * scale), from: length(from * total), to: length(to * total) },
    ),
  };
}
const utilisations = ({ checks }) => checks.map(({ utilisation }) => utilisation);
const alike = (a, b) => {
  expect(a).toHaveLength(b.length);
  a.forEach((value, index) => expect(value).toBeCloseTo(b[index], 6));
};

describe('any beam under any code', () => {
  it('is never eased by scaling its loads up', () => {
    fc.assert(
      fc.property(beams, codes, (beam, code) => {
        const [before, after] = [1, 1.3].map((scale) => utilisations(run(written(beam, si, scale), code)));
        before.forEach((value, index) => expect(after[index]).toBeGreaterThanOrEqual(value));
      }),
      runs,
    );
  });

  it('is the same in US units', () => {
    fc.assert(
      fc.property(beams, codes, (beam, code) =>
        alike(utilisations(run(written(beam, us), code)), utilisations(run(written(beam), code))),
      ),
      runs,
    );
  });

  it('is the same in a mirror', () => {
    fc.assert(
      fc.property(beams, codes, (beam, code) => {
        const loads = beam.loads.map((one) => ({
          ...one,
          from: 1 - one.to,
          to: one.point ? 1 - one.to : 1 - one.from,
        }));
        const mirrored = {
          ...written({ ...beam, spans: beam.spans.toReversed(), loads }),
          overhangs: { left: `${beam.overhang} mm` },
        };
        alike(utilisations(run(mirrored, code)), utilisations(run(written(beam), code)));
      }),
      runs,
    );
  });

  it('is the same by formula as by analysis', () => {
    fc.assert(
      fc.property(beams, codes, ({ spans: [span], loads }, code) => {
        const whole = loads.map(({ case: name, size }) => ({ case: name, uniform: `${size} N/mm` }));
        const halves = whole.flatMap((one) => [
          { ...one, to: '700 mm' },
          { ...one, from: '700 mm' },
        ]);
        const fields = {
          spans: [`${span} mm`],
          lateralRestraint: 'continuous',
          restraintEdge: 'both',
          bearing: { length: '80 mm' },
        };
        alike(
          utilisations(run({ ...fields, loads: halves }, code)),
          utilisations(run({ ...fields, loads: whole }, code)),
        );
      }),
      runs,
    );
  });
});

it('has the envelopes of a search through every pattern', () => {
  fc.assert(
    fc.property(beams, (beam) => {
      const total = lengthOf(beam);
      const ends = [...beam.spans, ...(beam.overhang ? [beam.overhang] : [])].reduce(
        (xs, l) => [...xs, xs.at(-1) + l],
        [0],
      );
      const solver = continuousBeam({ spans: beam.spans, overhangs: [0, beam.overhang], EI: 1e12 });
      const solutions = Array.from({ length: 2 ** (ends.length - 1) }, (_, pattern) => {
        const loaded = ends
          .slice(1)
          .flatMap((end, index) => ((pattern >> index) & 1 ? [[ends[index], end === total ? end + 1 : end]] : []));
        const imposed = loaded.flatMap(([start, end]) =>
          beam.loads.flatMap(({ point, size, from, to }) => {
            if (point) return to * total >= start && to * total < end ? [{ point: 1500 * size, at: to * total }] : [];
            const part = { from: Math.max(start, from * total), to: Math.min(end, to * total) };
            return part.from < part.to ? [{ intensity: 1.5 * size, ...part }] : [];
          }),
        );
        return solver.solve([{ intensity: 1.2 }, ...imposed]);
      });
      const most = (name) => Math.max(...solutions.flatMap((one) => [one[name].max().value, -one[name].min().value]));

      const fields = written({ ...beam, loads: beam.loads.map((one) => ({ ...one, case: 'floor' })) });
      const { checks, reactions } = run(
        {
          ...fields,
          loads: [...fields.loads, { case: 'dead', uniform: '1 N/mm' }],
          combinations: [{ cases: { dead: 1.2, floor: 1.5 } }],
          lateralRestraint: 'continuous',
          restraintEdge: 'both',
          shearDeformation: false,
        },
        'ec5',
      );
      alike([checks[0].demand / most('moment'), checks[1].demand / most('shear')], [1, 1]);
      reactions.forEach(({ design }, index) => {
        const all = solutions.map((one) => one.reactions[index]);
        alike([design.max, design.min], [Math.max(...all), Math.min(...all)]);
      });
    }),
    runs,
  );
});
