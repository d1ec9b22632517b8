import { type Term, term, type Value } from '@timbercodes/calc';
import { measured } from '../working-stress/clear-wood.js';
import { survey } from '../working-stress/stresses.js';

/** Mean strengths of small clear green specimens in bending, crushing and shear, in MPa. */
export interface Nbr7190ClearWood {
  readonly fm: Value;
  readonly fc0: Value;
  readonly fv: Value;
}

/** Allowable stresses as fixed shares of the mean strengths (UNIDO 1992 survey 5.2). */
export function nbr7190AllowableStresses({
  fm,
  fc0,
  fv,
}: Nbr7190ClearWood): Record<'fm' | 'ft0' | 'fc0' | 'fc90' | 'fv', Term> {
  const [rupture, crushing, shear] = [
    measured(fm, 'f_m_mean', 'fm'),
    measured(fc0, 'f_c_mean', 'fc0'),
    measured(fv, 'f_v_mean', 'fv'),
  ];
  const share = (symbol: string, factor: number, mean: Term): Term =>
    term(symbol, { unit: 'MPa', label: 'allowable stress', clause: survey('5.2') })`${factor} * ${mean}`;
  return {
    fm: share('F_b', 0.15, rupture),
    ft0: share('F_t', 0.15, rupture),
    fc0: share('F_c', 0.2, crushing),
    fc90: share('F_c_90', 0.06, crushing),
    fv: share('F_v', 0.1, shear),
  };
}
