import type { Factored } from '../loads/index.js';
import type { Peak, Sense } from '../loads/peak.js';
import type { BeamSupport, Reach, Segment } from './layout.js';

/** The worst effects in a beam under any sum of its cases, each in its worst pattern. */
export interface Response {
  /** Sense 1 is sagging. */
  moment(cases: readonly Factored[], segment: Segment, sense: Sense): Peak;
  /** Sense 1 is downward. */
  deflection(cases: readonly Factored[], segment: Segment, sense: Sense): Peak;
  /** Sense 1 presses the support, -1 lifts it. */
  reaction(cases: readonly Factored[], support: BeamSupport, sense: Sense): Peak;
  /**
   * Sense 1 presses the support, -1 lifts it. `relieved` leaves out what the code allows of the loads near the support;
   * `atSupport` keeps to the section there, in place of the whole reach.
   */
  shear(cases: readonly Factored[], reach: Reach, sense: Sense, relieved: boolean, atSupport: boolean): Peak;
}
