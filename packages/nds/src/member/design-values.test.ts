import { describe, expect, it } from 'vitest';
import { capacity, checkerOf, curve, found, ids, step } from '../../../../verification/src/nds-results.js';

const member = checkerOf({
  type: 'member',
  material: 'DF-L No.2',
  section: '2x10',
  service: 'dry',
  duration: '10 years',
  forces: { My: '100 lbf*ft' },
});
const Fb = (fields, code?) => step(member(fields, code), 'bending', 'F_b1_adj');
const flat = { forces: { Mz: '100 lbf*ft' } };
const FbFlat = (fields) => step(member({ ...flat, ...fields }), 'bending', 'F_b2_adj');
const glulam = { material: '24F-V4 DF', section: '5.125x12 in', span: '21 ft' };
const lvl = { material: 'LVL 2.0E', section: '1.75x9.5 in' };

describe('sawn wood', () => {
  it('has no warning in an ordinary job', () => {
    expect(member()).toMatchObject({ status: 'pass', warnings: [], notChecked: [] });
  });

  it('leaves weak lumber unreduced when wet, up to 1150 and 750 psi', () => {
    expect(Fb({ service: 'wet' })).toBeCloseTo(900 * 1.1, 6);
    expect(Fb({ service: 'wet', section: '2x6' })).toBeCloseTo(900 * 1.3 * 0.85, 6);
    expect(Fb({ service: 'wet', material: { fm: '1150 psi' } })).toBeCloseTo(1150, 6);
    const Fc = (fc0) =>
      step(member({ service: 'wet', material: { fc0 }, forces: { N: '-1 kip' } }), 'compression', 'F_c_adj');
    expect(Fc('750 psi')).toBeCloseTo(750, 6);
    expect(Fc('800 psi')).toBeCloseTo(640, 6);
  });

  it('reduces wet timbers in compression, but not those of Southern Pine', () => {
    const post = (material) =>
      capacity(member({ material, section: '6x6', service: 'wet', forces: { N: '-1 kip' } }), 'compression');
    expect(post('DF-L No.1')).toBeCloseTo(1000 * 0.91 * 5.5 ** 2, 5);
    expect(post('SP No.1')).toBeCloseTo(825 * 5.5 ** 2, 5);
  });

  it('asks about incising of the species that need it', () => {
    expect(ids(member({ service: 'wet' }).warnings)).toEqual(['incising-not-stated']);
    expect(member({ service: 'wet', options: { incised: false } }).warnings).toEqual([]);
    expect(member({ service: 'wet', material: 'SP No.2' }).warnings).toEqual([]);
  });

  it('gives treated wood no increase for impact', () => {
    expect(Fb({ duration: 'impact' })).toBeCloseTo(990 * 2, 6);
    expect(Fb({ duration: 'impact', options: { incised: true } })).toBeCloseTo(990 * 1.6 * 0.8, 6);
    expect(Fb({ options: { incised: true, lambda: 1.25 } }, 'nds:lrfd')).toBeCloseTo(990 * 0.8 * 2.54 * 0.85, 6);
  });

  it('takes no size factor for MSR or own values, and that of No.3 for a wide stud', () => {
    expect(Fb({ material: 'MSR 1650f-1.5E SPF', section: '2x4' })).toBeCloseTo(1650, 6);
    expect(Fb({ material: { fm: '1000 psi' }, section: '2x4' })).toBeCloseTo(1000, 6);
    expect(Fb({ material: { fm: '1000 psi' }, section: '2x14' })).toBeCloseTo(900, 6);
    expect(Fb({ material: { fm: '1000 psi' }, section: '6x16' })).toBeCloseTo(1000 * (12 / 15.5) ** (1 / 9), 6);
    expect(Fb({ material: 'DF-L Stud', section: '2x8' })).toBeCloseTo(525 * 1.2, 6);
  });

  it('gives the flat use factor to whichever moment bends the lesser side', () => {
    expect(capacity(member(flat), 'bending')).toBeCloseTo((990 * 1.2 * 9.25 * 1.5 ** 2) / 6, 5);
    const plank = { section: { b: '9.25 in', h: '1.5 in' } };
    expect(Fb(plank)).toBeCloseTo(990 * 1.2, 6);
    expect(FbFlat(plank)).toBeCloseTo(990, 6);
  });

  it('weakens Beams and Stringers about their weak axis, in buckling too', () => {
    const beam = { material: 'DF-L No.1', section: '6x12' };
    expect(FbFlat(beam)).toBeCloseTo(1350 * 0.74, 6);
    expect(FbFlat({ ...beam, material: 'DF-L Dense SS' })).toBeCloseTo(1900 * 0.86, 6);
    expect(FbFlat({ ...beam, section: '6x8' })).toBeCloseTo(1200, 6);
    const column = member({ ...beam, forces: { N: '-1 kip' }, length: { y: '115 in', z: '110 in' } });
    expect(step(column, 'compression', 'F_cE1')).toBeCloseTo((0.822 * 580_000) / 100, 6);
    expect(step(column, 'compression', 'F_cE2')).toBeCloseTo((0.822 * 580_000 * 0.9) / 400, 6);
  });

  it('shares load only within 24 in, and not between timbers', () => {
    expect(Fb({ loadSharing: true, spacing: '610 mm' })).toBeCloseTo(990 * 1.15, 6);
    const apart = member({ loadSharing: true, spacing: '32 in' });
    expect(step(apart, 'bending', 'F_b1_adj')).toBeCloseTo(990, 6);
    expect(ids(apart.warnings)).toEqual(['repetitive-spacing']);
    expect(Fb({ loadSharing: true, section: '6x12' })).toBeCloseTo(875, 6);
  });

  it('warns of values that have been superseded', () => {
    expect(ids(member({ material: 'Hem-Fir (N) SS' }).warnings)).toEqual(['superseded-values']);
  });

  it('warns of a size that is not American', () => {
    expect(ids(member({ section: '45x220 mm' }).warnings)).toEqual(['not-a-us-size']);
    expect(member({ section: '38x235 mm' }).warnings).toEqual([]);
  });
});

describe('glulam', () => {
  it('reads the column of the moment', () => {
    expect(Fb(glulam)).toBeCloseTo(2400, 6);
    expect(Fb({ ...glulam, forces: { My: '-1 kip*ft' } })).toBeCloseTo(1850, 6);
    expect(FbFlat(glulam)).toBeCloseTo(1450 * (12 / 5.125) ** (1 / 9), 6);
  });

  it('reduces a deep axial layup, and knows Southern Pine by its name', () => {
    const deep = { ...glulam, section: '5.125x18 in' };
    expect(Fb({ ...deep, material: 'Comb 2 DF' })).toBeCloseTo(1700 * 0.88 * (12 / 18) ** 0.1, 6);
    expect(Fb({ ...deep, material: '24F-V3 SP' })).toBeCloseTo(2400 * (12 / 18) ** 0.05, 6);
  });

  it('bears on the face that the job names', () => {
    const bearing = { ...glulam, material: '20F-V3 DF', bearing: { force: '1 kip', length: '4 in' } };
    expect(capacity(member(bearing), 'bearing')).toBeCloseTo(650 * 5.125 * 4, 5);
    expect(capacity(member({ ...bearing, options: { bearingFace: 'compression' } }), 'bearing')).toBeCloseTo(
      560 * 20.5,
      5,
    );
  });

  it('is weaker in shear under impact', () => {
    const shear = member({ ...glulam, duration: 'impact', forces: { V: '1 kip' } });
    expect(capacity(shear, 'shear')).toBeCloseTo((2 / 3) * 265 * 2 * 0.72 * 5.125 * 12, 5);
  });

  it('takes a shear reduction of the engineer, for cyclic load', () => {
    const shear = member({ ...glulam, forces: { V: '1 kip' }, factors: { Cvr: 0.72 } });
    expect(capacity(shear, 'shear')).toBeCloseTo((2 / 3) * 265 * 0.72 * 5.125 * 12, 5);
  });

  it('warns where the notes to the strongest layups apply', () => {
    const result = member({ ...glulam, material: '30F-2.1E SP', section: '6.75x22 in' });
    expect(ids(result.warnings)).toEqual(['deep-layup', 'wide-layup']);
  });

  it('warns of a missing length, a humid climate and few laminations', () => {
    const result = member({ material: '24F-V4 DF', section: '3.125x4.5 in', service: 'humid' });
    expect(ids(result.warnings).sort()).toEqual(['few-laminations', 'humid-glued-product', 'volume-factor-length']);
  });
});

describe('structural composite lumber', () => {
  it('puts a volume factor above 1 inside C_L', () => {
    const star = 2600 * 1.04 * (12 / 9.5) ** 0.136;
    const FbE = (1.2 * 1_016_535) / ((150 * 9.5) / 1.75 ** 2);
    expect(Fb({ ...lvl, loadSharing: true, length: { lateral: '150 in' } })).toBeCloseTo(
      star * curve(FbE / star, 0.95),
      5,
    );
  });

  it('takes 1/7 and no increase where the exponent is unknown', () => {
    const own = { material: { kind: 'lvl', fm: '2800 psi' } };
    expect(Fb({ ...lvl, ...own })).toBeCloseTo(2800, 6);
    expect(Fb({ ...own, section: '1.75x16 in' })).toBeCloseTo(2800 * 0.75 ** (1 / 7), 6);
    expect(ids(member({ ...lvl, ...own }).warnings)).toEqual(['depth-exponent']);
  });

  it('is neither wet nor bent flatwise without a factor of the maker', () => {
    expect(() => member({ ...lvl, service: 'wet' })).toThrow(/dry use/);
    expect(Fb({ ...lvl, section: '1.75x12 in', service: 'wet', factors: { CM: 0.7 } })).toBeCloseTo(1820, 6);
    expect(member({ ...lvl, ...flat })).toMatchObject({ status: 'incomplete', notChecked: [{ id: 'bending' }] });
    expect(FbFlat({ ...lvl, factors: { Cfu: 1.1 } })).toBeCloseTo(2860, 6);
  });
});

describe('duration and overrides', () => {
  it('finds lambda from the duration, and says what ten years is taken for', () => {
    expect(Fb({ duration: 'storage' }, 'nds:lrfd')).toBeCloseTo(990 * 2.54 * 0.85 * 0.7, 6);
    expect(Fb({}, 'nds:lrfd')).toBeCloseTo(990 * 2.54 * 0.85 * 0.8, 6);
    expect(ids(member({}, 'nds:lrfd').assumptions)).toContain('occupancy-load');
  });

  it("refuses another code's duration, and a missing one", () => {
    expect(() => member({ duration: 'medium-term' })).toThrow(/duration.*10 years/);
    expect(() => member({ duration: undefined })).toThrow(/duration/);
    expect(() => member({ duration: undefined }, 'nds:lrfd')).toThrow(/options.lambda/);
  });

  it('takes every override, and flags it', () => {
    const factors = { CD: 1.1, CM: 0.9, Ct: 0.95, CL: 0.8, CF: 2, CFb: 1.2, Ci: 0.85, Cr: 1.25 };
    const result = member({ factors });
    expect(step(result, 'bending', 'F_b1_adj')).toBeCloseTo(900 * 1.1 * 0.9 * 0.95 * 0.8 * 1.2 * 0.85 * 1.25, 6);
    expect(found(result, 'bending').steps.filter(({ origin }) => origin === 'override')).toHaveLength(7);
    expect(Fb({ ...glulam, factors: { CV: 0.9 } })).toBeCloseTo(2160, 6);

    const axial = { forces: { N: '-1 kip' }, bearing: { force: '1 kip', length: '2 in' }, length: { y: '185 in' } };
    const post = member({ ...axial, factors: { CT: 1.2, CFc: 1.1, Cb: 1.3, CD: 1.5 } });
    const [star, FcE] = [1350 * 1.1 * 1.5, (0.822 * 580_000 * 1.2) / 400];
    expect(step(post, 'compression', 'F_c_adj')).toBeCloseTo(star * curve(FcE / star, 0.8), 6);
    expect(capacity(post, 'bearing')).toBeCloseTo(625 * 1.3 * 3, 6);
    expect(step(member({ ...axial, factors: { CP: 0.5 } }), 'compression', 'F_c_adj')).toBeCloseTo(675, 6);
  });
});
