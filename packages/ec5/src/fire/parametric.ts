import { asTerm, given, type Term, term, type Value } from '@timbercodes/calc';
import type { Charred, Compartment, Exposure } from '@timbercodes/elements/fire';
import type { Piece } from '@timbercodes/elements/member';
import { compartmentFire, parametricCharDepth, standardFire } from '@timbercodes/fire';
import { type Context, NotChecked, type Plot, type Point } from '@timbercodes/profile';
import { formatNumber, InputError } from '@timbercodes/units';
import { fireClause } from './citation.js';
import { type FireMethod, heatFactor } from './method.js';
import { perimeterFactors } from './reduced-properties.js';

const path = 'fire.parametric';
const clause = /* @__PURE__ */ fireClause('Annex A');

/** Charring in a compartment fire. */
export interface ParametricCharring {
  /** Γ: how much faster than the standard fire it heats. */
  readonly timeFactor: Term;
  /** β_par in mm/min, which holds for t_0 minutes. */
  readonly rate: Term;
  readonly steadyPeriod: Term;
}

/** Of bare softwood whose notional rate in the standard fire is `rate` mm/min (EN 1995-1-2 Annex A). Γ must exceed 0.04. */
export function parametricCharring(compartment: Compartment, rate: Value): ParametricCharring {
  const O = given('O', compartment.openingFactor, `${path}.openingFactor`, { label: 'opening factor, in m^0.5' });
  const b = given('b_th', compartment.thermalAbsorptivity, `${path}.thermalAbsorptivity`, {
    label: 'thermal absorptivity, in J/(m2 s^0.5 K)',
  });
  const q = given('q_t_d', compartment.fireLoad, `${path}.fireLoad`, { unit: 'MJ/m2', label: 'fire load' });
  const about = { clause, unverified: true, empirical: true };
  const gamma = term('Gamma', { ...about, label: 'time factor' })`(${O} / ${b})^2 / (0.04 / 1160)^2`;
  if (!(gamma.value > 0.04)) {
    throw new InputError(
      path,
      `Found a time factor of ${formatNumber(gamma.value)}; the charring rate holds only above 0.04. The openings are too small for these linings.`,
    );
  }
  return {
    timeFactor: gamma,
    rate: term('beta_par', {
      ...about,
      unit: 'mm/min',
      label: 'charring rate',
    })`1.5 * ${asTerm(rate, 'beta_n', 'mm/min')} * (0.2 * sqrt(${gamma}) - 0.04) / (0.16 * sqrt(${gamma}) + 0.08)`,
    steadyPeriod: term('t_0', { ...about, unit: 'min', label: 'period of steady charring' })`0.009 * ${q} / ${O}`,
  };
}

function gasPlot({ openingFactor, fireLoad }: Compartment, timeFactor: number): Plot {
  const heating = (60 * 0.2e-3 * fireLoad) / openingFactor;
  const curve = (gas: (time: number) => number): Point[] =>
    Array.from({ length: 61 }, (_, step) => heating * (step / 60) ** 2).map((time) => [time, gas(time)]);
  return {
    type: 'plot',
    title: 'Gas temperature while the compartment heats',
    x: { label: 'time', unit: 'min' },
    y: { label: 'temperature', unit: 'degC' },
    series: [
      { name: 'parametric fire', points: curve((time) => compartmentFire(time, timeFactor)) },
      { name: 'standard fire', points: curve(standardFire), style: 'dashed' },
    ],
  };
}

function outside(what: string): never {
  throw new NotChecked(`In a parametric fire, ${clause} covers only ${what}.`, path);
}

/** A bare softwood beam, at least 130 mm wide and heated on three sides, in a fire that burns out. */
export function parametricFire(
  piece: Piece,
  exposure: Exposure,
  compartment: Compartment,
  notional: Term,
  context: Context,
): FireMethod {
  const { timeFactor, rate, steadyPeriod: t0 } = parametricCharring(compartment, notional);
  const heated = exposure.faces.map(({ face }) => face);
  if (piece.material.kind === 'hardwood' || exposure.faces.some((face) => face.protection)) outside('bare softwood');
  if (heated.length !== 3 || !heated.includes('left') || !heated.includes('right'))
    outside('beams heated on three sides');
  if (piece.b.value < 130) outside('beams at least 130 mm wide');
  if (t0.value > 40) outside(`steady charring for up to 40 min; here it lasts ${formatNumber(t0.value)} min`);
  const { openingFactor, fireLoad } = compartment;
  if (openingFactor < 0.02 || openingFactor > 0.2 || fireLoad < 50 || fireLoad > 1000) {
    context.warn(
      'parametric-range',
      'The parametric fire of EN 1991-1-2 holds for opening factors of 0.02 to 0.2 and fire loads of 50 to 1000 MJ/m2.',
      path,
    );
  }
  context.assume('parametric-floor-area', 'The compartment has a floor of at most 500 m2.', path);
  if (exposure.time < 5 * t0.value) {
    context.warn(
      'parametric-decay',
      `The beam goes on weakening until ${formatNumber(5 * t0.value)} min. To show that it outlasts the whole fire, give at least that time.`,
      'fire.time',
    );
  }

  const charAt = (time: Term): Term => parametricCharDepth(time, rate, t0).with({ clause, unverified: true });
  const depths = (time: Term): Charred['faces'] => {
    const char = charAt(time);
    const depth = { char, lost: char };
    return Object.fromEntries(heated.map((face) => [face, depth]));
  };
  const ends = term('t_end', { unit: 'min', label: 'time at which charring stops' })`3 * ${t0}`;

  /** From the end of charring the beam cools unevenly, and is weakest at 5 t_0. */
  function inDecay(time: Term): Term {
    const from = perimeterFactors(piece, depths, ends).bending('y', false).named('k_mod_fi_3');
    const to = term('k_mod_fi_5', {
      label: 'factor for heat at 5 t_0',
      clause,
      unverified: true,
    })`1 - 3.2 * ${charAt(time)} / ${piece.b}`;
    return term('k_mod_fi_m', {
      ...heatFactor('bending strength'),
      clause,
      condition: 't > 3 t_0',
    })`${from} + (${to} - ${from}) * min(1, (${time} - ${ends}) / (2 * ${t0}))`;
  }

  return {
    clause,
    exhibits: () => [gasPlot(compartment, timeFactor.value)],
    at(time) {
      if (charAt(time).value > Math.min(piece.b.value, piece.h.value) / 4)
        outside('char up to a quarter of the width and of the depth');
      const factors: ReturnType<FireMethod['at']>['factors'] = () => {
        const { bending, stiffness, shear } = perimeterFactors(piece, depths, time);
        const decayed = time.value > ends.value ? inDecay(time) : undefined;
        const axial = (): never => outside('bending about the strong axis');
        return {
          bending: (axis, hogging) => (axis === 'z' ? axial() : (decayed ?? bending(axis, hogging))),
          stiffness: (axis) => decayed ?? stiffness(axis),
          tension: axial,
          compression: axial,
          shear,
        };
      };
      return { faces: depths(time), factors };
    },
  };
}
