import { type Annotation, assumed, constant, tabulated, type Term } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { inPsi } from '../us-units.js';
import type { DesignValue, Product } from './design-value.js';

export const aboutMoisture: Annotation = { label: 'wet service factor', clause: 'NDS 2.3', role: 'moisture' };

export const dryService: Term = /* @__PURE__ */ constant('C_M', 1, 'dry service', aboutMoisture);

// The adjustment factors that head Tables 4A to 4D, 5A and 5B of the NDS Supplement.
const wetService: Readonly<Record<Exclude<Product, 'scl'>, Readonly<Record<DesignValue, number>>>> = {
  lumber: { Fb: 0.85, Ft: 1, Fv: 0.97, FcPerp: 0.67, Fc: 0.8, E: 0.9, Emin: 0.9 },
  timber: { Fb: 1, Ft: 1, Fv: 1, FcPerp: 0.67, Fc: 0.91, E: 1, Emin: 1 },
  glulam: { Fb: 0.8, Ft: 0.8, Fv: 0.875, FcPerp: 0.53, Fc: 0.73, E: 0.833, Emin: 0.833 },
};
const wetTables = { lumber: 'Tables 4A to 4C', timber: 'Table 4D', glulam: 'Tables 5A and 5B' };
const exemptUpTo: Readonly<Partial<Record<DesignValue, number>>> = { Fb: 1150, Fc: 750 };

/**
 * C_M in wet service (NDS Supplement). `strength` is Fb C_F or Fc C_F in MPa: lumber up to 1150 and 750 psi is not
 * reduced. Southern Pine timbers are tabulated wet, and take no C_M.
 */
export function wetServiceFactor(product: Exclude<Product, 'scl'>, value: DesignValue, strength?: number): Term {
  const source = `NDS Supplement ${wetTables[product]}, wet service`;
  const limit = product === 'lumber' ? exemptUpTo[value] : undefined;
  return limit !== undefined && strength !== undefined && inPsi(strength) <= limit
    ? tabulated('C_M', 1, `${source}, ${value} C_F at most ${limit} psi`, aboutMoisture)
    : tabulated('C_M', wetService[product][value], `${source}, ${value}`, aboutMoisture);
}

const aboutTemperature: Annotation = { label: 'temperature factor', clause: 'NDS 2.3.3', role: 'moisture' };

const ordinaryTemperature = /* @__PURE__ */ assumed(
  'C_t',
  1,
  'The sustained temperature is at most 100 °F.',
  aboutTemperature,
);

/** C_t (Tables 2.3.3 and 11.3.4) at a sustained temperature in °C, up to 150 °F. */
export function temperatureFactor(value: DesignValue | 'joint', celsius: number | undefined, wet = false): Term {
  if (celsius === undefined) return ordinaryTemperature;
  const fahrenheit = Math.round((celsius * 1.8 + 32) * 1e6) / 1e6;
  if (!(fahrenheit <= 150)) {
    const found = Number(fahrenheit.toFixed(1));
    throw new InputError('temperature', `${found} °F is beyond NDS Table 2.3.3, which ends at 150 °F (65.5 °C).`);
  }
  const cell = (factor: number, row: string): Term =>
    tabulated('C_t', factor, `NDS Table ${value === 'joint' ? '11.3.4' : '2.3.3'}, ${row}`, aboutTemperature);
  if (fahrenheit <= 100) return cell(1, 'up to 100 °F');
  if (value === 'Ft' || value === 'E' || value === 'Emin') return cell(0.9, `${value}, 100 to 150 °F`);
  if (fahrenheit <= 125) return wet ? cell(0.7, 'wet, 100 to 125 °F') : cell(0.8, 'dry, 100 to 125 °F');
  return wet ? cell(0.5, 'wet, 125 to 150 °F') : cell(0.7, 'dry, 125 to 150 °F');
}

export const aboutIncising: Annotation = { label: 'incising factor', clause: 'NDS 4.3.8', role: 'strength' };

/** C_i (Table 4.3.8) of sawn wood that is incised for treatment. */
export function incisingFactor(value: DesignValue): Term {
  const factor = value === 'FcPerp' ? 1 : value === 'E' || value === 'Emin' ? 0.95 : 0.8;
  return tabulated('C_i', factor, `NDS Table 4.3.8, ${value}`, aboutIncising);
}
