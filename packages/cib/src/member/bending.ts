import { assumed, constant, given, type Term } from '@timbercodes/calc';
import { freeLength, materialValue, type State } from '@timbercodes/elements/member';
import { lateralBucklingFactor } from '@timbercodes/stability';
import { lateralLength, lateralSlenderness } from '../factors/lateral-buckling.js';
import { depthFactor, noDepthEffect } from '../factors/size.js';
import type { Design } from './design.js';

const provisional =
  'The exponent of the depth factor is taken as 1/9, which the draft gives provisionally for the ECE grades; options.kappa sets another.';

/** kdepth for bending of this depth of one ply. */
export function depthFactorOf({ edition, piece, kind, options: { kappa }, context }: Design, depth: Term): Term {
  if (edition === 1983) return context.factor('kdepth', noDepthEffect('the 1983 code has none'));
  if (piece.material.sizeAdjusted) return context.factor('kdepth', noDepthEffect('the strength is that of this size'));
  const exponent = kappa === undefined ? assumed('kappa', 1 / 9, provisional) : given('kappa', kappa, 'options.kappa');
  return context.factor('kdepth', depthFactor(depth, kind, exponent));
}

function effectiveLength({ edition, piece, context }: Design, state: State): Term | undefined {
  const { effectiveLength: usual, loading } = state.lateral;
  if (usual) {
    if (edition === 1983) return usual;
    const message =
      "length.lateral is read as the usual effective length: the draft's own, which has 1/π folded in, is 0.35 of it.";
    context.assume('lateral-length', message, 'length.lateral');
    return lateralLength(edition, usual);
  }
  const free = freeLength(state);
  if (!free) return undefined;
  const message =
    'For lateral buckling the load acts on the top edge, the ends of the free length are held against twist, and the bow is under 1/200.';
  context.assume('load-on-top', message, 'lateralRestraint');
  return lateralLength(edition, free, loading === 'midspan-point' ? loading : 'uniform', {
    edge: 'top',
    depth: piece.h,
  });
}

const held = /* @__PURE__ */ constant('k_inst', 1, 'the compression edge is held all along', {
  label: 'lateral buckling factor',
  role: 'stability',
});

/** kinst of one ply. */
export function lateralStability(design: Design, state: State): Term {
  const { edition, piece, context } = design;
  const length = context.overrides('kinst') ? undefined : effectiveLength(design, state);
  if (!length) return context.factor('kinst', held);
  const { material, b, h } = piece;
  const [fm, E05] = [materialValue(material, 'fm'), materialValue(material, 'E05')];
  const [E, G] = [materialValue(material, 'E'), materialValue(material, 'G')];
  return lateralBucklingFactor(lateralSlenderness(edition, { b, h, length, fm, E05, E, G }), 'k_inst');
}
