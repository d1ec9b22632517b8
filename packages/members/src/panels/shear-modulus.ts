// Wilson and Parasin, CIB-W18/11-4-2 (1979). The twisted plate gives 8 to 19 % more than the rails, with no general
// conversion, so keep the method with the value.
import { positiveTerm, type Term, term, type Value } from '@timbercodes/calc';

const ofModulus = { unit: 'MPa', label: 'shear modulus' };

/** G from the two-rail test (ASTM D2719, method C). `slope` is load over the gauge's deformation; `length` is that of the sheared area. */
export function twoRailShearModulus(test: Readonly<Record<'slope' | 'gauge' | 'length' | 't', Value>>): Term {
  const [slope, gauge] = [positiveTerm(test.slope, 'slope', 'N/mm'), positiveTerm(test.gauge, 'gauge', 'mm')];
  return term(
    'G',
    ofModulus,
  )`0.5 * ${slope} * ${gauge} / (${positiveTerm(test.length, 'length', 'mm')} * ${positiveTerm(test.t, 't', 'mm')})`;
}

/** G from the twisted plate (RILEM/CIB 3TT). `slope` is the load at each corner over the deflection at `a` from the centre. */
export function twistedPlateShearModulus(test: Readonly<Record<'slope' | 'a' | 't', Value>>): Term {
  const [slope, a] = [positiveTerm(test.slope, 'slope', 'N/mm'), positiveTerm(test.a, 'a', 'mm')];
  return term('G', ofModulus)`3 * ${a}^2 * ${slope} / (2 * ${positiveTerm(test.t, 't', 'mm')}^3)`;
}
