import { Diagram, type FrameNode, type NodeForces } from '@timbercodes/analysis';
import type { Context, Outcome } from '@timbercodes/profile';
import type { NamedCombination } from '../loads/combinations.js';
import { candidatesAt, governing } from '../loads/governing.js';
import { effects, senses } from '../loads/peak.js';
import { caseReactions, type ReactionOf, type SupportReactions } from '../loads/reactions.js';
import { envelopesOf } from '../loads/superposition.js';
import { designReactions, type SupportReport } from '../loads/support-report.js';
import { fullWidth, givenLength, type Resistance, type State } from '../member/index.js';
import type { Bar } from './bars.js';
import type { Forces } from './forces.js';
import type { Model } from './model.js';
import { stateOf } from './strength.js';

export function reactionAt({ responses }: Forces, { id }: FrameNode, component: keyof NodeForces = 'Fy'): ReactionOf {
  const envelopes = envelopesOf(responses, effects.reaction, ({ reaction }) =>
    Diagram.line(1, reaction(id)[component]),
  );
  return (cases, sense) => envelopes.peak(cases, sense, 0, 1, () => `support ${id}`);
}

export const supportsOf = ({ nodes }: Model): FrameNode[] => nodes.filter(({ support }) => support?.x ?? support?.y);

export function supportReactions({ cases, solutions }: Model, forces: Forces, node: FrameNode): SupportReactions {
  const thrust = [...solutions.values()].some((solution) => Math.abs(solution.reaction(node.id).Fx) > 1e-3);
  return { name: node.id, cases: caseReactions(cases, reactionAt(forces, node)), thrust };
}

export function supportReport(
  model: Model,
  forces: Forces,
  combinations: readonly NamedCombination[],
  node: FrameNode,
): SupportReport {
  const sideways = reactionAt(forces, node, 'Fx');
  const horizontal = Math.max(
    ...combinations.flatMap(({ cases }) => senses.map((sense) => sideways(cases, sense).size)),
  );
  const report = designReactions(supportReactions(model, forces, node), combinations, reactionAt(forces, node));
  return horizontal > 1e-3 ? { ...report, horizontal } : report;
}

/** Up to this slope, as a sine, a member bears on its support across the grain. */
const level = 0.1;

/** The bearing of a level member on each support. */
export function bearingChecks(
  model: Model,
  forces: Forces,
  combinations: readonly NamedCombination[],
  resist: (bar: Bar) => (state: State) => Resistance,
  context: Context,
): Outcome[] {
  const length = givenLength('l_b', model.frame.bearingLength, 'bearingLength');
  if (!length) {
    context.assume('no-bearing-length', 'No bearingLength is given, so bearing on the supports is not checked.');
    return [];
  }
  return supportsOf(model).flatMap((node) => {
    if (!node.support?.y) return [];
    const resting = model.bars.filter(({ from, to, sin }) => (from === node || to === node) && Math.abs(sin) <= level);
    if (resting.length === 0) {
      const message = `No level member rests on support ${node.id}, so its bearing is not checked.`;
      context.skip('bearing', message, 'bearingLength');
    }
    const reaction = reactionAt(forces, node);
    const candidates = resting.flatMap((bar) =>
      candidatesAt(
        combinations,
        ({ cases }) => reaction(cases, 1),
        () => `${bar.id} on support ${node.id}`,
        (force, duration) =>
          resist(bar)(stateOf(bar, false, duration)).bearing(force, { length, width: fullWidth(bar.piece) }),
      ),
    );
    const check = context.attempt('bearing', () => governing('bearing', 'N', candidates));
    return check ? [{ ...check, part: node.id }] : [];
  });
}
