import { constant, product, type Term, tabulated, term } from '@timbercodes/calc';
import { type Contact, materialValue, type Piece } from '@timbercodes/elements/member';
import type { Context } from '@timbercodes/profile';
import { type DurationScale, durationScale } from '../working-stress/duration.js';
import { isWet } from '../working-stress/members.js';
import { survey } from '../working-stress/stresses.js';

/** Wind takes 1.33, where today's edition has 1.6. */
export const durations: DurationScale = /* @__PURE__ */ durationScale('10 minutes', 1.33, '1.3.4');

const inch = 25.4;

/** What a change of unit may add to a size, in mm. */
const rounding = 1e-6;

const isThick = ({ b, h }: Piece): boolean => Math.min(b.value, h.value) > 4 * inch + rounding;

/** Above 19 % of moisture: for wood up to 4 in thick, and for thicker. */
const wetFactors = {
  fm: [0.86, 1],
  ft0: [0.84, 1],
  fv: [0.97, 1],
  fc90: [0.67, 0.67],
  fc0: [0.7, 0.91],
  E: [0.97, 1],
} as const;

export function moistureFactor(property: keyof typeof wetFactors, piece: Piece, context: Context): Term {
  const about = { label: 'moisture factor', role: 'moisture' } as const;
  if (!isWet(piece)) return context.factor('CM', constant('C_M', 1, 'dry service', about));
  const [column, thickness] = isThick(piece) ? ([1, 'over'] as const) : ([0, 'up to'] as const);
  const source = `${survey('Table 1-2')}, ${property}, wet, ${thickness} 4 in thick`;
  return context.factor('CM', tabulated('C_M', wetFactors[property][column], source, about));
}

/** The mean modulus in service. Duration does not act on it. */
export function modulus(piece: Piece, context: Context): Term {
  return product('E_adj', [materialValue(piece.material, 'E'), moistureFactor('E', piece, context)], {
    unit: 'MPa',
    label: 'modulus in service',
  });
}

export function sizeFactor(piece: Piece, depth: Term, context: Context): Term {
  const about = { label: 'size factor', role: 'size', clause: survey('1.3.5') } as const;
  if (!isThick(piece) || depth.value <= 12 * inch) {
    return context.factor('CF', constant('C_F', 1, 'at most 4 in thick, or at most 12 in deep', about));
  }
  const reference = constant('d_ref', 12 * inch, 'reference depth', { unit: 'mm' });
  return context.factor('CF', term('C_F', about)`(${reference} / ${depth})^(1 / 9)`);
}

export function bearingFactor({ length, end, support }: Contact, context: Context): Term {
  const about = { label: 'bearing length factor', role: 'geometry', clause: survey('1.4.6') } as const;
  const fromEnd = end ? end.value >= 3 * inch - rounding : support === 'inner';
  if (!fromEnd || length.value >= 6 * inch - rounding) {
    return context.factor(
      'Cb',
      constant('C_b', 1, 'a bearing 6 in long or more, or not known to be 3 in from the end', about),
    );
  }
  const spread = constant('l_0', 0.375 * inch, 'what the wood beside a short bearing adds', {
    unit: 'mm',
    label: 'added bearing length',
  });
  return context.factor('Cb', term('C_b', about)`(${length} + ${spread}) / ${length}`);
}
