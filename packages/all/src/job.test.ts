// The job format, as the engine reads it with every code loaded.
import { check as checkEc5 } from '@timbercodes/ec5';
import { InputError } from '@timbercodes/units';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check, compare } from './index.js';

const member = {
  id: 'M',
  type: 'member',
  material: 'C24',
  section: '45x220 mm',
  service: 'dry',
  duration: 'medium-term',
  forces: { My: '3 kN*m' },
};
const job = (fields = {}, head = {}) => ({ version: 1, code: 'ec5', elements: [{ ...member, ...fields }], ...head });
const first = (...args) => check(job(...args)).results[0];
const everyDuration = { ec5: 'medium-term', nds: '10 years', as1720: '5 months', cib: 'normal' };

function faults(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError)
      return Object.fromEntries(error.issues.map(({ path, message }) => [path.replace('elements[0].', ''), message]));
    throw error;
  }
  return {};
}

describe('refusals', () => {
  test('all faults come at once', () => {
    const bad = {
      material: 'C42',
      service: 'damp',
      duration: 'medium',
      section: { b: 45, h: '-220 mm' },
      lenght: {},
      forces: { My: '3 kN' },
    };
    const found = faults(() =>
      check({ ...job(bad, { titel: 'x' }), elements: [{ ...member, ...bad }, member, { id: 'N', type: 'baem' }] }),
    );
    expect(found).toEqual({
      titel: expect.stringContaining('"title"'),
      material: expect.stringContaining('C42'),
      service: expect.stringContaining('dry, humid, wet'),
      duration: expect.stringContaining('"medium-term"'),
      'section.b': expect.stringContaining('mm'),
      'section.h': expect.stringContaining('above zero'),
      lenght: expect.stringContaining('"length"'),
      'forces.My': expect.stringContaining('moment'),
      'elements[1].id': expect.stringContaining('elements[0]'),
      'elements[2].type': expect.stringContaining('"beam"'),
    });
  });

  test.each([
    [{ section: undefined }, 'section', /missing/],
    [{ section: '0x220 mm' }, 'section', /zero/],
    [{ span: '4,200 m' }, 'span', /4\.2.*4200|4200.*4\.2/],
    [{ lateralRestraint: '4,200 m' }, 'lateralRestraint', /4\.2.*4200|4200.*4\.2/],
    [{ lateralRestraint: 'continous' }, 'lateralRestraint', /"continuous"; or a length/],
    [{ plies: 1.5 }, 'plies', /whole number/],
    [{ forces: undefined }, 'forces', /missing/],
    [{ netArea: '1 m2' }, 'netArea', /more than the whole/],
    [{ notch: { depth: '220 mm' } }, 'notch.depth', /leaves nothing/],
    [{ material: { ft0: '14 MPa' } }, 'material.fm', /missing/],
    [{ material: 'GL24h', section: '2x10' }, 'section', /real sizes/],
    [{ material: { nds: 'DF-L No.2' } }, 'material', /no entry for ec5/],
    [{ material: { ec5: 'C24', nsd: 'DF-L No.2' } }, 'material.nsd', /"nds"/],
    [{ section: { ec5: { b: '45 mm', h: 220 } } }, 'section.ec5.h', /mm/],
    [{ options: { criticalStres: 'simple' } }, 'options.criticalStres', /"criticalStress"/],
    [{ options: { ec5: { category: 1 } } }, 'options.ec5.category', /not a known option of ec5/],
    [{ options: { deflectionLimits: { netfinn: 300 } } }, 'options.deflectionLimits.netfinn', /"netFin"/],
    [{ factors: { kcrr: 1 } }, 'factors.kcrr', /"kcr"/],
    [{ factors: { kcr: 'one' } }, 'factors.kcr', /number/],
    [{ span: '4 m', Span: '5 m' }, 'Span', /twice/],
  ])('%j', (fields, path, message) => {
    expect(faults(() => check(job(fields)))).toEqual({ [path]: expect.stringMatching(message) });
  });

  test('a later version is refused with advice, and an unknown code with the nearest', () => {
    expect(faults(() => check(job({ newField: 1 }, { version: 2 })))).toEqual({
      version: expect.stringContaining('Upgrade'),
    });
    expect(faults(() => check(job({}, { code: 'ec5:gb' })))).toEqual({ code: expect.stringContaining('Did you mean') });
  });

  test('whatever stands in a field, the job is checked or refused cleanly', () => {
    const key = fc.constantFrom(
      ...Object.keys(member),
      'options',
      'factors',
      'length',
      'bearing',
      'notch',
      'plies',
      'fire',
      '__proto__',
    );
    const name = fc.constantFrom(
      'ec5',
      'nds',
      'b',
      'h',
      'N',
      'y',
      'fm',
      'kind',
      'basis',
      'kmod',
      'psi',
      'constructor',
      '__proto__',
      'toString',
    );
    const value = fc.anything({
      key: name,
      values: [fc.constantFrom('1 m', '1e308 mm', '5 MPa', 'constructor', '', 0, -1, NaN, null, true)],
      maxDepth: 2,
    });
    fc.assert(
      fc.property(
        key,
        value,
        (at, raw) => void faults(() => JSON.stringify(compare(job({ duration: everyDuration, [at]: raw })))),
      ),
      { numRuns: 400 },
    );
  });
});

describe('reading', () => {
  test('keys match in any letter case, but the exact spelling wins', () => {
    const shouted = {
      ID: 'M',
      Type: 'Member',
      MATERIAL: 'c24',
      Section: { B: '45 mm', H: '220 mm' },
      Service: 'Dry',
      Duration: 'Medium term',
      Forces: { my: '3 kN*m' },
    };
    expect(check({ Code: 'EC5', Elements: [shouted] }).results[0].utilisation).toBe(first().utilisation);
    expect(faults(() => check(job({ duration: '10 years', factors: { ct: 0.8 } }, { code: 'nds' })))).toHaveProperty([
      'factors.ct',
    ]);
  });

  test("a code's key serves its annexes unless they have their own", () => {
    const material = { ec5: 'C24', 'ec5:de': 'C30' };
    const strength = (code) =>
      first({ material }, { code }).checks[0].steps.find(({ symbol }) => symbol === 'f_m_k').value;
    expect(['ec5', 'ec5:uk', 'ec5:de'].map(strength)).toEqual([24, 24, 30]);
  });

  test("another code's options and factors are passed over", () => {
    expect(first({ options: { category: 1, nds: { incised: true } }, factors: { k9: 1.14 } })).toEqual(first());
  });

  test('a package alone passes over codes that it does not hold, but not a typing error', () => {
    const fields = { material: { ec5: 'C24', nds: 'DF-L No.2' }, options: { nds: { incised: true } } };
    expect(checkEc5({ ...member, ...fields }).utilisation).toBe(first().utilisation);
    expect(faults(() => checkEc5({ ...member, options: { anex: {} } }))).toHaveProperty(['options.anex']);
  });

  test('a job brings its own catalogue and options for all elements', () => {
    const catalogues = [{ title: 'Mill list', basis: 'en', grades: [{ name: 'Mill A', kind: 'solid', fm: '26 MPa' }] }];
    const result = first({ material: 'mill a' }, { catalogues, options: { annex: { gammaM: { solid: 1.6 } } } });
    expect(result.checks[0].capacity).toBeCloseTo(((0.8 * 26) / 1.6) * 363_000, 3);
  });

  test('an override is a step of its own, and one that nothing reads is warned of', () => {
    const { checks, warnings } = first({ factors: { kmod: 0.5, kcr: 1 } });
    expect(checks[0].steps).toContainEqual(
      expect.objectContaining({ symbol: 'k_mod', value: 0.5, origin: 'override' }),
    );
    expect(warnings).toEqual([expect.objectContaining({ id: 'unused-override', path: 'elements[0].factors.kcr' })]);
  });

  test('an implausible size is warned of, and so is a map that leaves the code out', () => {
    expect(first({ section: { b: '45 m', h: '220 mm' } }).warnings).toEqual([
      expect.objectContaining({ id: 'implausible-value' }),
    ]);
    expect(first({ length: { nds: { lateral: '4 m' } } }).warnings).toEqual([
      expect.objectContaining({ id: 'no-entry-for-code' }),
    ]);
  });

  test('a result that is not finite is never a pass', () => {
    expect(first({ factors: { kmod: 0 } })).toMatchObject({ status: 'incomplete', utilisation: null, checks: [] });
  });
});

describe('compare', () => {
  test('a code that cannot handle an element says so, and the others run', () => {
    const { results, status, comparison } = compare(job(), { codes: ['ec5', 'nds'] });
    expect([status, ...results.map((result) => result.status)]).toEqual(['incomplete', 'pass', 'incomplete']);
    expect(results[1]).toMatchObject({ utilisation: null, notChecked: [{ path: 'elements[0].duration' }] });
    expect(comparison).toMatchObject([{ check: 'bending', ratio: null }]);
  });

  test('what every code refuses is refused', () => {
    expect(faults(() => compare(job({ duration: everyDuration, material: 'C42' })))).toHaveProperty(['material']);
  });

  test('a factor that two codes would read needs a key', () => {
    const fields = { duration: everyDuration, factors: { kmod: 0.7 } };
    expect(faults(() => compare(job(fields)))).toEqual({ 'factors.kmod': expect.stringContaining('ec5 and cib') });
    expect(compare(job(fields), { codes: ['ec5', 'ec5:uk', 'nds'] }).results).toHaveLength(3);
  });

  test('one value that means something else in each code is warned of', () => {
    const shared = (fields, codes) =>
      compare(job({ duration: everyDuration, ...fields }), { codes }).results[0].warnings.flatMap(({ id, path }) =>
        id === 'shared-value' ? [path] : [],
      );
    expect(shared({ length: { lateral: '2 m' } }, ['ec5', 'nds'])).toEqual([
      'elements[0].forces',
      'elements[0].length.lateral',
    ]);
    expect(shared({ forces: { ec5: member.forces, nds: member.forces } }, ['ec5', 'nds'])).toEqual([]);
    expect(shared({}, ['ec5', 'ec5:uk'])).toEqual([]);
  });

  test('the causes of a joist under the NDS against Eurocode 5 are those of their formulas', () => {
    const material = { ec5: { fm: '24 MPa' }, nds: { fm: '8 MPa' } };
    const forces = { ec5: { My: '3 kN*m' }, nds: { My: '2.1 kN*m' } };
    const [{ causes }] = compare(job({ material, forces, duration: everyDuration, loadSharing: true }), {
      codes: ['ec5', 'nds'],
    }).comparison;
    const expected = {
      loads: 0.7,
      strength: 3,
      safety: 1 / 1.3,
      duration: 0.8,
      moisture: 1,
      size: 1,
      system: 1.1 / 1.15,
      stability: 1,
      geometry: 1,
      other: 1,
    };
    expect(causes).toEqual(
      Object.fromEntries(Object.entries(expected).map(([cause, value]) => [cause, expect.closeTo(value, 9)])),
    );
  });

  test('nothing is left to other in tension, compression, bending, shear and bearing', () => {
    const force = fc.constantFrom({ N: '20 kN' }, { N: '-20 kN' }, { My: '2 kN*m' }, { Mz: '1 kN*m' }, { V: '5 kN' });
    const fields = fc.record({
      forces: force,
      material: fc.constantFrom('C24', 'GL24h', 'D40', 'DF-L No.2', 'F17', 'SC24', {
        ec5: 'LVL-S',
        nds: 'LVL 2.0E',
        as1720: 'MGP10',
        cib: 'SCL30',
      }),
      section: fc.constantFrom('45x90 mm', '45x240 mm', '140x630 mm'),
      service: fc.constantFrom('dry', 'humid', 'wet'),
      plies: fc.constantFrom(1, 2),
      loadSharing: fc.boolean(),
      lateralRestraint: fc.constantFrom('continuous', '1.5 m'),
      length: fc.constantFrom({ y: '2 m' }, { y: '2 m', z: '1 m' }),
      notch: fc.constantFrom(undefined, { depth: '20 mm', x: '50 mm' }),
    });
    const codes = ['ec5', 'ec5:de', 'nds', 'nds:lrfd', 'as1720', 'cib', 'cib:1983'];
    fc.assert(
      fc.property(fields, (drawn) => {
        const bearing = { force: '5 kN', length: '75 mm', end: '100 mm' };
        const { results, comparison } = compare(job({ ...drawn, duration: everyDuration, bearing }), { codes });
        const limited = (code, id) =>
          results.find((result) => result.code === code).checks.find((each) => each.id === id).reason;
        for (const { ratio, code, check: id, causes } of comparison) {
          if (ratio !== null && !limited(code, id)) expect(causes.other, `${code} ${id}`).toBeCloseTo(1, 9);
        }
      }),
      { numRuns: 150 },
    );
  });
});
