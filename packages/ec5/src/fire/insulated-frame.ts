import { asTerm, interpolate, type Term, term, type Value } from '@timbercodes/calc';
import { type Assembly, type Cladding, type Protection, UsedUp } from '@timbercodes/elements/fire';
import { charDepth } from '@timbercodes/fire';
import { NotChecked } from '@timbercodes/profile';
import { fireClause } from './citation.js';
import { gypsumTime } from './cladding.js';
import { annexC, boardFactor, edgeRate, liningTimes } from './frame-cladding.js';
import { type FireMethod, type HeatFactors, heatFactor, whileSomeIsLeft } from './method.js';
import { fallsOff } from './phases.js';

type Rows = readonly (readonly [depth: number, a0: number, a1: number])[];

// EN 1995-1-2 Tables C.2 to C.5: k_mod,fi = a0 - a1 d_char,n / h. The values of one depth are safe for a greater.
const coefficients: Record<'m' | 'c' | 'E_y' | 'E_z', { name: string; oneSide: Rows; bothSides?: Rows }> = {
  m: {
    name: 'bending strength',
    oneSide: [
      [95, 0.6, 0.46],
      [145, 0.68, 0.49],
      [195, 0.73, 0.51],
      [220, 0.76, 0.51],
    ],
  },
  c: {
    name: 'strength with the heated edge in compression',
    oneSide: [
      [95, 0.46, 0.37],
      [145, 0.55, 0.4],
      [195, 0.65, 0.48],
      [220, 0.67, 0.47],
    ],
    bothSides: [[145, 0.39, 1.62]],
  },
  E_y: {
    name: 'stiffness out of the plane',
    oneSide: [
      [95, 0.5, 0.79],
      [145, 0.6, 0.84],
      [195, 0.68, 0.77],
    ],
    bothSides: [[145, 0.37, 1.87]],
  },
  E_z: {
    name: 'stiffness in the plane',
    oneSide: [
      [95, 0.54, 0.49],
      [145, 0.66, 0.55],
      [195, 0.73, 0.63],
    ],
    bothSides: [[145, 0.44, 2.18]],
  },
};

function outside(what: string): never {
  throw new NotChecked(`${annexC.clause} gives no values for ${what}.`, 'fire.assembly');
}

function factorsOf(h: Term, char: Term, bothSides: boolean): HeatFactors {
  const factor = (key: keyof typeof coefficients): Term => {
    const { name, ...tables } = coefficients[key];
    const rows = (bothSides ? tables.bothSides : tables.oneSide) ?? outside('bending of a wall heated on both sides');
    const column = (at: 1 | 2): Term =>
      interpolate(
        `a_${at - 1}_${key}`,
        h,
        { source: `${annexC.clause}, ${name}`, rows: rows.map((row) => [row[0], row[at]]) },
        { label: at === 1 ? 'factor before any charring' : 'its fall with the char depth', unverified: true },
      );
    const [a0, a1] = [column(1), column(2)];
    return whileSomeIsLeft(
      term(`k_mod_fi_${key}`, { ...heatFactor(name), ...annexC })`${a0} - ${a1} * ${char} / ${h}`,
      () => term('eta_heat', { label: 'share that is lost' })`${a1} * ${char} / (${a0} * ${h})`,
    );
  };
  return {
    bending: (axis, hogging) =>
      axis === 'z' ? outside('bending in the plane') : factor(hogging && !bothSides ? 'c' : 'm'),
    tension: () => outside('axial tension'),
    compression: () => factor('c'),
    shear: () =>
      factor('c').with({ condition: 'shear has no factor of its own, and takes the lowest of the strengths' }),
    stiffness: (axis) => factor(`E_${axis}`),
  };
}

/** A stud or joist between insulation, which chars from its narrow edge alone (EN 1995-1-2 Annex C). */
export function insulatedFrame(
  { b, h }: { b: Term; h: Term },
  protection: Protection,
  assembly: Assembly,
  flat: Term,
): FireMethod {
  const bothSides = assembly.bothSides ?? false;
  const leastDepth = bothSides ? 145 : 95;
  if (b.value < 38 || h.value < leastDepth) outside(`members under 38 x ${leastDepth} mm`);
  const rate = edgeRate(b, flat);
  const times = liningTimes(protection, assembly, rate, () =>
    gypsumTime(protection, 14, annexC.clause).with(fallsOff, 't_f'),
  );
  const phases = {
    ...times,
    protectedFactor: boardFactor(protection, assembly),
    exposedFactor: term('k_3', {
      ...annexC,
      label: 'factor on the rate once the lining has failed',
      empirical: true,
    })`0.036 * ${times.failure} + 1`,
  };
  if (assembly.cavity === 'glass-fibre' && times.failure.value === 0)
    outside('glass fibre behind a lining that fails at once');
  return {
    clause: fireClause('Annex C'),
    at(time) {
      if (assembly.cavity === 'glass-fibre' && time.value > times.failure.value) {
        const ratio = term('eta_lining', {
          ...annexC,
          label: 'time over that of the lining',
        })`${time} / ${times.failure}`;
        throw new UsedUp('The lining falls and glass fibre no longer protects the member', ratio);
      }
      const char = charDepth(time, rate, phases).with(annexC, 'd_char_n');
      const edge = { char, lost: char };
      return {
        faces: bothSides ? { bottom: edge, top: edge } : { bottom: edge },
        factors: () => factorsOf(h, char, bothSides),
      };
    },
  };
}

/** d_char,n and k_mod,fi in compression of a wall stud between rock fibre, heated on one side (EN 1995-1-2 Annex C). */
export function insulatedStud(
  section: { readonly b: Value; readonly h: Value },
  lining: Cladding,
  flatRate: Value,
  time: Value,
): { readonly charDepth: Term; readonly compressionFactor: Term } {
  const [b, h] = [asTerm(section.b, 'b', 'mm'), asTerm(section.h, 'h', 'mm')];
  const method = insulatedFrame(
    { b, h },
    { ...lining, path: 'lining' },
    { kind: 'wall', cavity: 'rock-fibre' },
    asTerm(flatRate, 'beta_0', 'mm/min'),
  );
  const char = method.at(asTerm(time, 't', 'min')).faces.bottom?.char as Term;
  return { charDepth: char, compressionFactor: factorsOf(h, char, false).compression() };
}
