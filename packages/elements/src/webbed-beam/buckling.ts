import { type Term, term } from '@timbercodes/calc';
import { type Context, type Outcome, worst } from '@timbercodes/profile';
import { plateBuckling, plateInteraction } from '@timbercodes/stability/plates';
import type { LoadedBeam } from '../beam/loaded-beam.js';
import type { BuiltUpDesign, ThinWeb } from '../built-up/rules.js';
import type { NamedCombination } from '../loads/combinations.js';
import type { Peak } from '../loads/peak.js';

/** The stresses in the clear web: at its compressed edge, the other edge's over that, and the mean shear. */
export type WebStresses = (M: Term, V: Term, hogging: boolean) => Readonly<Record<'normal' | 'ratio' | 'shear', Term>>;

const greatest = (peaks: readonly Peak[]): Peak => peaks.reduce((a, b) => (b.size > a.size ? b : a));

/** The check `web-buckling`, where the code asks for one. A span's greatest moment is taken with its greatest shear. */
export function webBucklingChecks(
  { layout, response, senses }: LoadedBeam,
  combinations: readonly NamedCombination[],
  web: ThinWeb,
  stresses: WebStresses,
  design: BuiltUpDesign,
  context: Context,
): Outcome[] {
  function* outcomes(): Generator<Outcome> {
    for (const { name, cases, duration } of combinations) {
      const factor = design.webBuckling?.(web, duration);
      if (!factor || !web.bending) continue;
      for (const segment of layout.segments) {
        const reaches = layout.reaches.filter((reach) => reach.segment === segment);
        const V = greatest(
          reaches.flatMap((reach) => senses.map((sense) => response.shear(cases, reach, sense, false, false))),
        );
        for (const sense of senses) {
          const { normal, ratio, shear } = stresses(
            response.moment(cases, segment, sense).demand(),
            V.demand(),
            sense < 0,
          );
          const critical = plateBuckling({ t: web.panel.t, width: web.clearDepth, G: web.G, ...web.bending }, ratio);
          const lowered = (stress: Term): Term => term(`${stress.symbol}_d`, { unit: 'MPa' })`${factor} * ${stress}`;
          const utilisation = plateInteraction(
            { normal: lowered(critical.normal), shear: lowered(critical.shear) },
            normal,
            shear,
          );
          yield {
            id: 'web-buckling',
            part: 'web',
            utilisation,
            clause: design.clause('webbed'),
            combination: name,
            location: segment.name,
          };
        }
      }
    }
  }
  const outcome = context.attempt('web-buckling', () => worst(outcomes()));
  return outcome ? [outcome] : [];
}
