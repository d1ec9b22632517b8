// The rules for chords that Egerup surveys in CIB-W18 paper 11-14-1. All are superseded.
import { continuousBeam } from '../continuous-beam.js';
import { planeFrame } from '../frame.js';

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** CTB 111: a chord of equal spans l on rigid supports under p. Reactions over p l and moments over p l². */
export function chordCoefficients(spans: number): Record<'reactions' | 'supportMoments' | 'spanMoments', number[]> {
  const beam = continuousBeam({ spans: upTo(spans).map(() => 1), EI: 1 });
  const { reactions, moment } = beam.solve([{ intensity: 1 }]);
  return {
    reactions: [...reactions],
    supportMoments: upTo(spans - 1).map((at) => moment.at(at + 1)),
    spanMoments: upTo(spans).map((at) => moment.max(at, at + 1).value),
  };
}

/** BS 5268-3, draft of 1977: sagging moments at a chord's inner nodes, over EI / S², for a unit deflection of each. */
export function chordSettlementMatrix(bays: number): number[][] {
  const members = upTo(bays).map((at) => ({ id: `${at}`, from: `${at}`, to: `${at + 1}`, EA: 1, EI: 1 }));
  return upTo(bays - 1).map((row) => {
    // The one node that is not held is pushed down, and the moments are scaled to its movement.
    const support = (at: number): { x: number; y?: number } => ({
      x: Infinity,
      y: at === row + 1 ? undefined : Infinity,
    });
    const nodes = upTo(bays + 1).map((at) => ({ id: `${at}`, x: at, y: 0, support: support(at) }));
    const solution = planeFrame({ nodes, members }).solve([{ node: `${row + 1}`, Fy: -1 }]);
    const moved = -solution.displacement(`${row + 1}`).uy;
    return upTo(bays - 1).map((at) => (bays ** 2 * solution.member(`${at}`).end.M) / moved);
  });
}

/** TPI-78: a top chord's panel `Li` beside `La`, on plan. `slope` is rise over run; `Sa` is the heel panel's addition. */
export function tpi78TopChord(
  chord: Readonly<Record<'slope' | 'Li' | 'La' | 'w', number>> & { readonly panels: 1 | 2 | 3; readonly Sa?: number },
): Record<'QMid' | 'momentNode' | 'momentMid' | 'bucklingLengthMid', number> {
  const { panels, slope, Li, La, w, Sa = 0 } = chord;
  const [QNode, factor, power, share] = panels === 2 ? [0.9, 0.58, 0.23, 0.5] : [0.85, 0.53, 0.36, 0.33];
  const mean = (added: number): number => Math.max(0.9 * (Li + added), (Li + La) / 2 + added, 0.9 * (La + added));
  const QMid = panels === 1 ? 0.9 : Math.max(0.74, factor / slope ** power);
  const length = QMid * (panels === 1 ? Li + Sa : mean(share * Sa));
  const momentNode = panels === 1 ? 0 : (w * (QNode * mean(0)) ** 2) / 8;
  return { QMid, momentNode, momentMid: (w * length ** 2) / 8, bucklingLengthMid: length * Math.hypot(1, slope) };
}
