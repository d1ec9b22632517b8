import { constant, type Term, term, type Value, valueOf } from '@timbercodes/calc';
import type { MaterialKind } from '@timbercodes/materials';
import type { Context } from '@timbercodes/profile';
import { bucklingFactor, relativeSlenderness, slenderness } from '@timbercodes/stability';
import type { Strengths } from './strengths.js';

const ofFactor = { label: 'buckling factor', clause: 'EN 1995-1-1 6.3.2', role: 'stability' } as const;
const ofStraightness = { label: 'straightness factor', clause: 'EN 1995-1-1 6.3.2 (6.29)' };
const ofBow = { label: 'imperfection' };
const sawn = /* @__PURE__ */ constant('beta_c', 0.2, 'solid timber, bow within l/300', ofStraightness);
const glued = /* @__PURE__ */ constant('beta_c', 0.1, 'glulam and LVL, bow within l/500', ofStraightness);

/** k_c from the relative slenderness, (6.25) to (6.29). */
export function columnFactor(relative: Value, kind: MaterialKind, axis?: string): Term {
  const suffix = axis ? `_${axis}` : '';
  if (valueOf(relative) <= 0.3)
    return term(`k_c${suffix}`, { ...ofFactor, condition: `lambda_rel${suffix} ≤ 0.3` })`1`.after(relative);
  const bow = term(
    `epsilon${suffix}`,
    ofBow,
  )`${kind === 'glulam' || kind === 'lvl' ? glued : sawn} * (${relative} - 0.3)`;
  return bucklingFactor(relative, bow, axis).cite(ofFactor.clause);
}

export interface Buckling {
  readonly kc: Term;
  /** At most 0.3 in relative slenderness, or braced. */
  readonly stocky: boolean;
}

/** Buckling across one side of a piece. */
export function bucklingAcross(
  side: Term,
  length: Term | undefined,
  axis: 'y' | 'z',
  strengths: Strengths,
  context: Context,
): Buckling {
  if (!length)
    return { kc: context.factor('kc', constant(`k_c_${axis}`, 1, `braced about ${axis}`, ofFactor)), stocky: true };
  const lambda = slenderness(length, side, axis);
  if (lambda.value > 180) {
    const message = `The slenderness about ${axis} is above 180. Eurocode 5 sets no limit, but so slender a strut is very sensitive to its bow.`;
    context.warn('very-slender', message, `length.${axis}`);
  }
  const { strength, E05 } = strengths.stability('fc0', axis);
  const relative = relativeSlenderness(lambda, strength, E05, axis);
  return {
    kc: context.factor('kc', columnFactor(relative, strengths.sized.material.kind, axis)),
    stocky: relative.value <= 0.3,
  };
}
