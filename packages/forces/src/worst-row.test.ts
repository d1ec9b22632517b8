import { library } from '@timbercodes/all';
import { checkJob } from '@timbercodes/profile';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkForces } from './index.js';

const allowable = { kind: 'solid', fm: '10 MPa', ft0: '7 MPa', fc0: '8 MPa', fv: '0.8 MPa', E: '11000 MPa' };

const timbers: Record<string, { material: unknown; durations: string[]; fire?: object }> = {
  ec5: { material: 'C24', durations: ['permanent', 'short-term'] },
  'ec5:de': { material: 'GL24h', durations: ['permanent', 'short-term'] },
  as1720: { material: 'F17', durations: ['50+ years', '5 seconds'] },
  cib: { material: 'SC24', durations: ['long-term', 'short-term'] },
  'cib:1983': { material: 'SC24', durations: ['long-term', 'short-term'] },
  'nds:lrfd': { material: 'DF-L No.2', durations: ['permanent', '10 minutes'] },
  junac: { material: 'B', durations: ['permanent', 'permanent'] },
  nds1986: { material: allowable, durations: ['permanent', '7 days'] },
  'nbr7190-1982': { material: allowable, durations: ['permanent', 'permanent'] },
  philippines: { material: allowable, durations: ['permanent', '10 years'] },
  'ms544-1978': { material: 'B Standard', durations: ['permanent', 'permanent'] },
  'as1720-1988': { material: 'F11', durations: ['50+ years', '5 seconds'] },
  'ec5 in fire': {
    material: 'GL24h',
    durations: ['permanent', 'short-term'],
    fire: { time: '20 min', sides: 3, loadRatio: 0.6 },
  },
  'nds in fire': { material: 'DF-L No.2', durations: ['permanent', '10 minutes'], fire: { time: '20 min', sides: 4 } },
  'nds with a layup that is weaker in hogging': { material: '24F-1.8E', durations: ['permanent', '10 minutes'] },
  nds: { material: 'DF-L No.2', durations: ['permanent', '10 minutes'] },
};

const signed = (most: number) =>
  fc.oneof(
    { weight: 1, arbitrary: fc.constant(0) },
    { weight: 6, arbitrary: fc.noBias(fc.integer({ min: -most, max: most })) },
  );
// Forces of a few sizes give rows that differ in one of them alone.
const coarse = (most: number) => fc.noBias(fc.constantFrom(-most, most / 20, most));
const rows = fc
  .constantFrom(
    fc.tuple(fc.nat(1), signed(40_000), signed(6000), signed(500), signed(15_000)),
    fc.tuple(fc.nat(1), coarse(40_000), coarse(6000), coarse(2000), coarse(15_000)),
    // A strut would hide the worst row of a tie, which may be that with the least tension.
    fc.tuple(fc.nat(1), coarse(20_000).map(Math.abs), signed(6000), fc.constant(0), coarse(15_000)),
  )
  .chain((row) => fc.array(row, { minLength: 40, maxLength: 40 }));

// The reference puts each row through an ordinary member of its own.
test.each(Object.keys(timbers))('each check is that of its worst row under %s', (name) => {
  const { durations, ...timber } = timbers[name]!;
  const [code] = name.split(' ');
  fc.assert(
    fc.property(rows, fc.constantFrom(0.1, 1, 3), fc.constantFrom('1 m', '3 m', '7 m'), (table, scale, length) => {
      const member = {
        type: 'member',
        ...timber,
        section: '89x235 mm',
        service: 'dry',
        length: { y: length, z: length, lateral: length },
      };
      const lines = table.map(([duration, ...forces], n) => [
        'M',
        `c${n}`,
        durations[duration],
        ...forces.map((force) => Math.round(force * scale)),
      ]);
      const elements = lines.map(([, id, duration, N, My, Mz, V]) => ({
        ...member,
        id,
        duration,
        forces: { N: `${N} N`, My: `${My} N*m`, Mz: `${Mz} N*m`, V: `${V} N` },
      }));
      const single = checkJob({ code, elements }, library).results;
      const source = `member,combination,duration,N [N],My [N*m],Mz [N*m],V [N]\n${lines.join('\n')}`;
      const [found] = checkForces({ code, elements: [{ ...member, id: 'M' }] }, library, {
        forces: { source },
      }).results;

      const all = single.flatMap(({ id, checks }) => checks.map((check) => ({ ...check, combination: id })));
      expect(new Set(found!.checks.map(({ id }) => id))).toEqual(new Set(all.map(({ id }) => id)));
      expect(found!.notChecked.length > 0).toBe(single.some(({ notChecked }) => notChecked.length > 0));
      for (const { id, situation, utilisation, status, combination } of found!.checks) {
        const rivals = all.filter((check) => check.id === id && check.situation === situation);
        expect(utilisation).toBe(Math.max(...rivals.map((check) => check.utilisation)));
        expect(rivals.find((check) => check.combination === combination)?.utilisation).toBe(utilisation);
        expect(status).toBe(rivals.some((check) => check.status === 'fail') ? 'fail' : 'pass');
      }
    }),
    { numRuns: timber.fire ? 6 : 25, endOnFailure: true },
  );
});
