import { term } from '@timbercodes/calc';
import { type Context, type Outcome, worst } from '@timbercodes/profile';
import { stateOf } from '../beam/state.js';
import { contactOf } from '../beam/supports.js';
import type { NamedCombination } from '../loads/combinations.js';
import { type Candidate, candidatesAt, governing, trialOf } from '../loads/governing.js';
import { type Peak, type Sense, senses } from '../loads/peak.js';
import { fullyRestrained, members, type Piece, type Resistance, type State } from '../member/index.js';
import type { LoadedShape } from './loaded.js';
import type { ApexZone, ShapedResistance } from './rules.js';
import { highestPlace, kinksOf, peakNear, placeOf, worstSections } from './search.js';

const ofEquivalent = { unit: 'N*mm', label: 'moment that gives the deepest section the same stress' };

/** The checks of strength of one shaped beam under one code. */
export class ShapeChecks {
  constructor(
    private readonly shape: LoadedShape,
    private readonly combinations: readonly NamedCombination[],
    private readonly context: Context,
  ) {}

  private state(sense: Sense, duration: string): State {
    const { shape } = this;
    return stateOf({ ...shape, actions: shape.applied }, shape.segment, sense < 0, duration);
  }

  /** A section as part of a straight member that cannot buckle. */
  private straight(section: Piece, sense: Sense, duration: string): Resistance {
    const { context } = this;
    return context.rules(members).design(section, context)({
      ...this.state(sense, duration),
      lateral: fullyRestrained,
    });
  }

  private shaped(section: Piece, sense: Sense, duration: string): ShapedResistance {
    return this.shape.rules.design(section, this.state(sense, duration), this.context);
  }

  private along(
    effect: 'moment' | 'shear',
    sense: Sense,
    judge: Parameters<typeof worstSections>[5],
    stretch: readonly [number, number] = [0, this.shape.outline.span],
  ): Candidate[] {
    return worstSections(this.shape, this.combinations, effect, sense, stretch, judge);
  }

  private bending(sense: Sense): Candidate[] {
    return this.along('moment', sense, (My, x, duration) =>
      this.straight(this.shape.sectionAt(x), sense, duration).bending({ My }),
    );
  }

  private taperedEdge(sense: Sense): Candidate[] {
    const { outline, deepest, sectionAt } = this.shape;
    if (!outline.taper) return [];
    const edge = { angle: outline.taper.angle, stress: sense > 0 ? 'compression' : 'tension', deepest } as const;
    return outline.taper.stretches.flatMap((stretch) =>
      this.along(
        'moment',
        sense,
        (M, x, duration) => this.shaped(sectionAt(x), sense, duration).taperedEdge(M, edge),
        stretch,
      ),
    );
  }

  /** No code has a rule for a varying depth. The deepest section buckles at the lowest stress, so it takes the greatest. */
  private lateralBuckling(sense: Sense): Candidate[] {
    const { shape, context } = this;
    const { lateral } = this.state(sense, '');
    if (lateral.heldEdge === 'compression' && lateral.spacing === 'continuous') return [];
    const resistance = context.rules(members).design(shape.deepest, context);
    return this.along('moment', sense, (M, x, duration) => {
      const { h } = shape.sectionAt(x);
      const My = h === shape.deepest.h ? M : term('M_eq', ofEquivalent)`${M} * (${shape.deepest.h} / ${h})^2`;
      return resistance(this.state(sense, duration)).bending({ My });
    });
  }

  private shear(sense: Sense): Candidate[] {
    const { outline, sectionAt } = this.shape;
    const varies = !outline.apex || outline.apex.slope !== undefined;
    return this.along('shear', sense, (V, x, duration) => {
      const section = sectionAt(x);
      const special = varies ? this.shaped(section, 1, duration).taperedShear?.(V) : undefined;
      return special ?? this.straight(section, 1, duration).shear(V);
    });
  }

  private bearing(): Candidate[] {
    const { shape } = this;
    return shape.layout.supports.flatMap((support) => {
      const length = shape.seats[support.index]?.bearingLength;
      if (!length) return [];
      return candidatesAt(
        this.combinations,
        ({ cases }) => shape.response.reaction(cases, support, 1),
        () => `support ${support.name}`,
        (force, duration) =>
          this.straight(shape.sectionAt(support.x), 1, duration).bearing(force, contactOf(shape, support, length)),
      );
    });
  }

  private zoneMoment({ cases }: NamedCombination, sense: Sense): Peak {
    const { span, apex } = this.shape.outline;
    return peakNear(this.shape, 'moment', cases, sense, span / 2, apex?.reach);
  }

  /** The greatest moment in the apex zone, on the section at the apex. */
  private atApex(check: 'apexBending' | 'tensionAcross', apex: ApexZone, sense: Sense): Candidate[] {
    return candidatesAt(
      this.combinations,
      (combination) => this.zoneMoment(combination, sense),
      () => (sense > 0 ? 'apex zone' : 'apex zone, hogging'),
      (M, duration) => this.shaped(this.shape.deepest, sense, duration)[check](M, apex),
    );
  }

  /** A curve of constant depth is searched from end to end; at a ridge the tension peaks under the ridge. */
  private shearWithTension(apex: ApexZone): Outcome | undefined {
    const { shape } = this;
    const [middle, reach] = [shape.outline.span / 2, shape.outline.apex?.reach ?? 0];
    const found = this.combinations.flatMap((combination): Outcome[] => {
      const { cases, duration, name } = combination;
      const { shearWithTension: judge } = this.shaped(shape.deepest, 1, duration);
      const greatest = this.zoneMoment(combination, 1);
      if (!judge || greatest.size < 1e-3) return [];
      const forces = (x: number): readonly [V: Peak, M: Peak] => {
        const [up, down] = senses.map((sense) => peakNear(shape, 'shear', cases, sense, x)) as [Peak, Peak];
        return [up.size >= down.size ? up : down, apex.slope ? greatest : peakNear(shape, 'moment', cases, 1, x)];
      };
      const trial = (x: number): number => {
        const [V, M] = forces(x);
        return M.size > 0 ? judge(trialOf(V, 'N'), trialOf(M, 'N*mm'), apex).utilisation.value : 0;
      };
      const x = apex.slope ? middle : highestPlace(trial, middle - reach, middle + reach, kinksOf(shape));
      const [V, M] = forces(x);
      const verdict = judge(V.demand(), M.demand(), apex);
      return [{ id: 'shear-and-tension', ...verdict, combination: name, location: placeOf(shape, x) }];
    });
    return worst(found);
  }

  /** Each check at its worst section and combination. */
  all(): Outcome[] {
    const { shape, context } = this;
    const check = (id: string, unit: string, find: () => Candidate[]): Outcome | undefined =>
      context.attempt(id, () => governing(id, unit, find()));
    const both = (find: (sense: Sense) => Candidate[]) => (): Candidate[] => senses.flatMap(find);
    const apex = shape.apex && shape.rules.checksApex(shape.apex, context) ? shape.apex : undefined;
    return [
      check(
        'bending',
        'N*mm',
        both((sense) => this.bending(sense)),
      ),
      check(
        'tapered-edge',
        'N*mm',
        both((sense) => this.taperedEdge(sense)),
      ),
      check(
        'lateral-buckling',
        'N*mm',
        both((sense) => this.lateralBuckling(sense)),
      ),
      apex &&
        check(
          'apex-bending',
          'N*mm',
          both((sense) => this.atApex('apexBending', apex, sense)),
        ),
      apex && check('tension-across-grain', 'N*mm', () => this.atApex('tensionAcross', apex, 1)),
      apex && context.attempt('shear-and-tension', () => this.shearWithTension(apex)),
      check(
        'shear',
        'N',
        both((sense) => this.shear(sense)),
      ),
      check('bearing', 'N', () => this.bearing()),
    ].filter((outcome) => outcome !== undefined);
  }
}
