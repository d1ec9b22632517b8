import { given, type Term, term } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';

/** Slips of a joint test in mm. The second digit is the load in tenths of the estimate, but for `v06` and `v08`. */
export interface SlipReadings {
  /** On first loading. */
  readonly v01: number;
  readonly v04: number;
  /** At the end of the upper hold, at the start and the end of the lower one, and on reloading. */
  readonly v14?: number;
  readonly v11?: number;
  readonly v21?: number;
  readonly v24?: number;
  /** At 0.6 and 0.8 of the specimen's own greatest load. */
  readonly v06?: number;
  readonly v08?: number;
}

/** Slips in mm and moduli in N/mm, of the whole specimen. Those whose readings are missing are absent. */
export interface JointSlips {
  readonly initialSlip: Term;
  readonly modifiedInitialSlip: Term;
  readonly settlement: Term;
  readonly elasticSlip?: Term;
  readonly initialSlipModulus: Term;
  readonly slipModulus: Term;
  readonly modifiedSlipAt06?: Term;
  readonly modifiedSlipAt08?: Term;
}

const clause = 'CIB-W18 paper 11-7-1, 8.5';
const slip = (label: string) => ({ unit: 'mm', label, clause });
const modulus = (label: string) => ({ unit: 'N/mm', label, clause });

/** The slips and slip moduli of CIB-W18 paper 11-7-1 (later ISO 6891), for the estimated greatest load `Fest` in N. */
export function jointSlips(readings: SlipReadings, Fest: number): JointSlips {
  if (!(Fest > 0 && Fest < Infinity))
    throw new InputError('Fest', `Found ${Fest}; give the estimated greatest load in N.`);
  const read = (name: keyof SlipReadings): Term | undefined => {
    const value = readings[name];
    if (value === undefined) return undefined;
    if (!Number.isFinite(value)) throw new InputError(name, `Found ${value}; give a slip in mm.`);
    return given(`v_${name.slice(1)}`, value, name, { unit: 'mm' });
  };
  const [v01, v04, v14, v11, v21, v24] = (['v01', 'v04', 'v14', 'v11', 'v21', 'v24'] as const).map(read);
  if (!v01 || !v04 || v04.value <= Math.max(0, v01.value))
    throw new InputError(
      'v04',
      `Found ${readings.v04} mm; the slip at 0.4 Fest must be above zero and above that at 0.1 Fest, ${readings.v01} mm.`,
    );

  const F = given('F_est', Fest, 'Fest', { unit: 'N' });
  const modified = term('v_i_mod', slip('modified initial slip'))`4 / 3 * (${v04} - ${v01})`;
  const modifiedAt = (v: Term | undefined): Term | undefined =>
    v && v24 && term(`${v.symbol}_mod`, slip('modified slip'))`${v} - ${v24} + ${modified}`;
  return {
    initialSlip: v04.with(slip('initial slip')),
    modifiedInitialSlip: modified,
    settlement: term('v_s', slip('joint settlement'))`${v04} - ${modified}`,
    elasticSlip:
      v14 && v24 && v11 && v21 && term('v_e', slip('elastic slip'))`2 / 3 * (${v14} + ${v24} - ${v11} - ${v21})`,
    initialSlipModulus: term('k_i', modulus('initial slip modulus'))`0.4 * ${F} / ${v04}`,
    slipModulus: term('k_s', modulus('slip modulus'))`0.4 * ${F} / ${modified}`,
    modifiedSlipAt06: modifiedAt(read('v06')),
    modifiedSlipAt08: modifiedAt(read('v08')),
  };
}
