import { check, library } from '@timbercodes/all';
import { sizeJob } from '@timbercodes/profile/size';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { replay } from './src/replay.js';

// With k_mod = 1 and gamma_M = 1 the design strengths are these, and the design load is 10 N/mm.
const material = {
  kind: 'glulam',
  fm: '20 MPa',
  fv: '2 MPa',
  fc90: '2 MPa',
  ft90: '0.4 MPa',
  E: '12000 MPa',
  E05: '10000 MPa',
  G: '750 MPa',
  densityMean: '500 kg/m3',
};
const plain = {
  type: 'shaped-beam',
  material,
  section: '200x600 mm',
  service: 'dry',
  span: '16 m',
  lateralRestraint: 'continuous',
  selfWeight: false,
  loads: [{ case: 'dead', uniform: '10 kN/m' }],
  combinations: [{ cases: { dead: 1 } }],
};
const double = { shape: 'double-tapered', apexDepth: '1200 mm' };
const curved = { shape: 'curved', section: '200x1000 mm', slope: '10 deg', radius: '8 m', lamination: '40 mm' };
const pitched = {
  shape: 'pitched-cambered',
  slope: '12 deg',
  soffitSlope: '8 deg',
  radius: '15 m',
  lamination: '30 mm',
};

function run(fields, code = 'ec5') {
  const factors = code.startsWith('nds') || code === 'as1720' ? {} : { kmod: 1, gammaM: 1 };
  const [result] = check({ code, elements: [{ id: 'R', ...plain, factors, ...fields }] }, { exhibits: true }).results;
  result.checks.forEach(replay);
  return { ...result, of: (id) => result.checks.find((one) => one.id === id) };
}
const near = (ours, expected, within = 1e-4) => expect(Math.abs(ours / expected - 1)).toBeLessThan(within);
const stress = (M, h) => (6 * M) / (200 * h ** 2);

describe('Eurocode 5', () => {
  test('the search finds the closed form of the worst section', () => {
    fc.assert(
      fc.property(fc.integer({ min: 650, max: 2000 }), fc.boolean(), (deepest, single) => {
        const { of } = run({ shape: single ? 'single-tapered' : 'double-tapered', apexDepth: `${deepest} mm` });
        near(of('bending').utilisation, (6 * 320e6) / (200 * 600 * (single ? deepest : 2 * deepest - 600)) / 20);
      }),
      { numRuns: 12 },
    );
  });

  test('a double taper, by hand', () => {
    const { of } = run(double);
    const [t, sigma] = [0.075, stress(240e6, 900)];
    near(of('tapered-edge').utilisation, (sigma / 20) * Math.hypot(1, (20 / 3) * t, 10 * t ** 2));
    expect(of('tapered-edge').location).toBe('0.25 of the span');
    near(of('apex-bending').utilisation, ((1 + 1.4 * t + 5.4 * t ** 2) * stress(320e6, 1200)) / 20);
    const kvol = (0.01 / (0.2 * 1.44 * (1 - t / 4))) ** 0.2;
    near(of('tension-across-grain').utilisation, (0.2 * t * stress(320e6, 1200)) / (1.4 * kvol * 0.4));
    near(of('shear').utilisation, (1.5 * 80e3) / (0.67 * 200 * 600 * 2));
    expect(of('lateral-buckling')).toBeUndefined();
  });

  test('uplift puts the sawn edge in tension, closes the apex and frees the compressed edge', () => {
    const { of, warnings } = run({
      ...double,
      loads: [{ case: 'dead', uniform: '-10 kN/m' }],
      options: { criticalStress: 'simple' },
    });
    const sigma = stress(240e6, 900);
    near(of('tapered-edge').utilisation, (sigma / 20) * Math.hypot(1, (20 / 1.5) * 0.075, 50 * 0.075 ** 2));
    near(
      of('lateral-buckling').utilisation,
      sigma / (20 * (1.56 - 0.75 * Math.sqrt((20 * 1200 * 16800) / (0.78 * 4e4 * 1e4)))),
    );
    expect(of('tension-across-grain')).toBeUndefined();
    expect(warnings.map(({ id }) => id)).toContain('uplift');
  });

  test('a point load at the apex brings shear to the tension there', () => {
    const { of } = run({ ...double, loads: [{ case: 'dead', point: '60 kN', at: '8 m' }] });
    near(
      of('shear-and-tension').utilisation - of('tension-across-grain').utilisation,
      (1.5 * 30e3) / (0.67 * 200 * 1200 * 2),
    );
  });

  test('a curved beam, by hand', () => {
    const { of } = run(curved);
    const [p, beta] = [1 / 8.5, Math.PI / 18];
    near(of('apex-bending').utilisation, ((1 + 0.35 * p + 0.6 * p ** 2) * 9.6) / (0.96 * 20));
    const tension = (0.25 * p * 9.6) / (1.4 * (0.01 / (beta * 0.2 * 17)) ** 0.2 * 0.4);
    near(of('tension-across-grain').utilisation, tension);
    // The sum k u + T (1 - u² / 8000²) is greatest inside the curve.
    const k = 15 / (0.67 * 200 * 1000 * 2);
    const u = Math.min(8000 * Math.sin(beta), (k * 8000 ** 2) / (2 * tension));
    near(of('shear-and-tension').utilisation, k * u + tension * (1 - (u / 8000) ** 2));
  });

  test('the depth of a pitched cambered beam at its apex is the gap between ridge and soffit', () => {
    const [a, b] = [Math.PI / 15, Math.PI / 22.5];
    const ridge = 600 * Math.cos(b) + (8000 + 600 * Math.sin(b)) * Math.tan(a);
    const soffit = (8000 - 15000 * Math.sin(b)) * Math.tan(b) + 15000 * (1 - Math.cos(b));
    near(run(pitched).apexDepth, ridge - soffit, 1e-9);
  });

  test('deflection agrees with virtual work, and self-weight with the volume', () => {
    let [bending, shear] = [0, 0];
    for (let x = 0.5; x < 8000; x++) {
      const h = 600 + 0.075 * x;
      bending += (5 * x * (16000 - x) * x * 12) / (12000 * 200 * h ** 3);
      shear += (1.2 * 10 * (8000 - x)) / (750 * 200 * h);
    }
    const instant = (fields) =>
      run({ ...double, ...fields }).deflections.find(({ criterion }) => criterion === 'inst').deflection;
    near(instant({}), bending + shear, 3e-4);
    near(instant({ shearDeformation: false }), bending, 3e-4);
    near(run({ ...double, selfWeight: true }).reactions[0].cases.dead.max, 80e3 + 500 * 9.81 * 0.2 * 0.9 * 8);
  });

  test('a tight curve is a warning', () => {
    expect(run({ ...curved, radius: '4 m' }).warnings.map(({ id }) => id)).toContain('tight-curve');
  });
});

describe('the CIB code', () => {
  test('a double taper, by hand, with the lower kmod across the grain', () => {
    const { of } = run({ ...double, options: { kappa: 0 } }, 'cib');
    near(of('tapered-edge').utilisation, (stress(240e6, 900) / 20) * Math.hypot(1, 0.75, 10 * 0.075 ** 2));
    near(of('tension-across-grain').utilisation, (0.015 * stress(320e6, 1200)) / ((0.5 / 0.1728 ** 0.2) * 0.4 * 0.4));
    expect(of('shear-and-tension')).toBeUndefined();
  });

  test('a radius under 125 laminations fails', () => {
    expect(run({ ...curved, radius: '4 m' }, 'cib').of('apex-bending').reason).toMatch('125 times');
    expect(run(pitched, 'cib:1983').notChecked).toEqual([]);
  });
});

describe('the NDS', () => {
  const psi = 0.00689475729;

  test('radial tension is 15 psi in Douglas fir, and a third of the reduced shear in Southern Pine or under wind', () => {
    const radial = (1.5 * 320e6) / (8500 * 200 * 1000) / psi;
    const tension = (fields) => run({ ...curved, ...fields }, 'nds').of('tension-across-grain');
    near(tension({ material: '24F-V8 DF' }).utilisation, radial / (15 * 0.9));
    near(tension({ material: '24F-V8 SP' }).utilisation, radial / (72 * 0.9));
    const wind = {
      material: '24F-V8 DF',
      loads: [{ case: 'wind', uniform: '10 kN/m' }],
      combinations: [{ cases: { wind: 1 } }],
    };
    near(tension(wind).utilisation, radial / (0.24 * 265 * 1.6));
    expect(tension(wind).unverified).toBe(true);
  });

  test('a taper takes C_I and C_vr', () => {
    const fields = { ...double, material: '24F-V8 DF', factors: { CV: 1 } };
    const [{ of }, sigma] = [run(fields, 'nds'), stress(240e6, 900) / psi / (2400 * 0.9)];
    near(of('tapered-edge').utilisation, sigma * Math.hypot(1, (2400 * 0.075) / 190.8, (2400 * 0.075 ** 2) / 560));
    near(of('shear').utilisation, 1 / psi / (190.8 * 0.9));
    const lifted = run({ ...fields, restraintEdge: 'both', loads: [{ case: 'dead', uniform: '-10 kN/m' }] }, 'nds');
    near(
      lifted.of('tapered-edge').utilisation,
      sigma * Math.hypot(1, (2400 * 0.075) / 190.8, (2400 * 0.075 ** 2) / 15),
    );
  });

  test('the apex of a pitched cambered beam is not checked', () => {
    const { notChecked } = run({ ...pitched, material: '24F-V8 DF' }, 'nds');
    expect(notChecked.map(({ id }) => id)).toEqual(['apex-bending', 'tension-across-grain']);
  });
});

test('a code without rules says so', () => {
  expect(run(double, 'as1720')).toMatchObject({ status: 'incomplete', checks: [] });
});

test.each([
  [{ shape: 'double-tapered' }, 'apexDepth'],
  [{ ...double, slope: '3 deg' }, 'follows from apexDepth'],
  [{ ...double, apexDepth: '500 mm' }, 'more than the end depth'],
  [{ ...double, radius: '9 m' }, 'no meaning'],
  [{ ...double, material: 'C24' }, 'glulam'],
  [{ ...double, fire: { time: '30 min' } }, 'not a known field'],
  [{ ...curved, radius: '60 m' }, 'longer than the span'],
  [{ ...curved, slope: undefined }, 'steeper than 25'],
  [{ ...curved, lamination: undefined }, 'is missing'],
  [{ ...pitched, soffitSlope: '14 deg' }, 'steeper than the top edge'],
])('refuses %j', (fields, words) => {
  expect(() => run(fields)).toThrow(words);
});

test('a beam that curves from end to end', () => {
  near(run({ ...curved, slope: undefined, radius: '40 m' }).of('bending').utilisation, 9.6 / 20);
});

test('size chooses the section at the support, and says that it leaves a round member as it is', () => {
  const roof = {
    id: 'R',
    ...plain,
    shape: 'single-tapered',
    slope: '2 deg',
    span: '8 m',
    material: 'GL24h',
    section: { b: '140 mm' },
  };
  const [{ status, section, apexDepth }] = sizeJob({ code: 'ec5', elements: [roof] }, library).results;
  expect(status).toBe('pass');
  near(apexDepth - section.h, 8000 * Math.tan(Math.PI / 90));
  const pole = {
    id: 'P',
    type: 'round-member',
    material: 'C24',
    diameter: '200 mm',
    service: 'dry',
    duration: 'permanent',
    forces: { N: '-9 kN' },
  };
  const [sized, left] = sizeJob({ code: 'ec5', elements: [roof, pole] }, library).results;
  expect(left.assumptions.find(({ id }) => id === 'not-sized').message).toContain('round-member');
  expect(sized.assumptions.map(({ id }) => id)).not.toContain('not-sized');
});
