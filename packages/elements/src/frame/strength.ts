import { type Term, term } from '@timbercodes/calc';
import { type Context, once, type Outcome } from '@timbercodes/profile';
import { axialChecks, type Coaction } from '../loads/axial.js';
import type { NamedCombination } from '../loads/combinations.js';
import { candidatesAt, governing, greatestByDuration } from '../loads/governing.js';
import { type Peak, type Sense, senses } from '../loads/peak.js';
import type { Envelopes } from '../loads/superposition.js';
import { givenLength, type Resistance, type State } from '../member/index.js';
import type { Bar } from './bars.js';
import { type InPlaneLength, lengthOf } from './buckling-length.js';
import { type BarForces, placeOn } from './forces.js';

/** What is the same for every member of a frame. */
interface Checking {
  readonly combinations: readonly NamedCombination[];
  readonly inPlaneLength: InPlaneLength;
  /** The factor on compression that a simplified analysis calls for. */
  readonly increase?: Term;
}

export function stateOf(bar: Bar, hogging: boolean, duration: string, lengthY?: Term): State {
  const { lateralRestraint: restraint, restraintEdge = 'both', length } = bar.fields;
  const own = lengthOf(bar);
  const spacing =
    restraint === 'continuous' ? restraint : givenLength('l_r', restraint, bar.pathOf('lateralRestraint'));
  const between = spacing === 'continuous' ? undefined : (spacing ?? own);
  return {
    duration,
    // Restraints may stand further apart than the nodes do.
    span: between && between.value > own.value ? between : own,
    hogging,
    lengthY,
    lengthZ: givenLength('l_z', length?.z, bar.pathOf('length.z')) ?? between,
    lateral: {
      effectiveLength: givenLength('l_ef', length?.lateral, bar.pathOf('length.lateral')),
      heldEdge: restraintEdge === 'both' || (restraintEdge === 'bottom') === hogging ? 'compression' : 'tension',
      spacing: spacing ?? own,
      loading: 'other',
    },
  };
}

/** Below these, in N and N*mm, a force is the solver's rounding. */
const [slightForce, slightMoment] = [1e-3, 1];

const increased = { unit: 'N', label: 'design axial force, increased' };

function raised(peak: Peak, by: Term | undefined): Peak {
  if (!by) return peak;
  const demand = (): Term => term('N_d', increased)`${by} * ${peak.demand().named('N_0')}`;
  return { size: peak.size * by.value, x: peak.x, demand };
}

/** Whether the member would fail in bending if its restraints held its upper edge alone, as purlins do. */
function needsLowerEdgeHeld(
  bar: Bar,
  peakOf: (combination: NamedCombination, sense: Sense) => Peak,
  resist: (state: State) => Resistance,
  combinations: readonly NamedCombination[],
): boolean {
  // Either edge of an upright member may be the free one.
  const pressing = senses.filter((sense) => sense * bar.cos < 1e-6);
  return pressing.some((sense) => {
    const free: Bar = { ...bar, fields: { ...bar.fields, restraintEdge: sense < 0 ? 'top' : 'bottom' } };
    return greatestByDuration(combinations, (one) => peakOf(one, sense)).some(
      ({ combination, peak }) =>
        peak.size > 0 &&
        resist(stateOf(free, sense < 0, combination.duration)).bending({ My: peak.demand() }).utilisation.value > 1,
    );
  });
}

/** A member's checks. Under each combination its greatest axial force is taken with its greatest moment of each sense. */
export function barChecks(
  bar: Bar,
  { axial, shear, moment }: BarForces,
  resist: (state: State) => Resistance,
  { combinations, inPlaneLength, increase }: Checking,
  context: Context,
): Outcome[] {
  const place = placeOn(bar);
  const peakOf = (of: Envelopes, { cases }: NamedCombination, sense: Sense, slight: number): Peak => {
    const peak = of.peak(cases, sense, 0, bar.length, (x) => `${bar.id} ${place(x)}`);
    return peak.size > slight ? peak : { ...peak, size: 0 };
  };
  const known = new Map<string, Resistance>();
  function resistanceOf(hogging: boolean, duration: string, lengthY?: Term): Resistance {
    // A length that rests on a combination names it, so only the member's own is shared.
    if (lengthY?.formula) return resist(stateOf(bar, hogging, duration, lengthY));
    const key = `${hogging}|${duration}|${lengthY?.value}`;
    if (!known.has(key)) known.set(key, resist(stateOf(bar, hogging, duration, lengthY)));
    return known.get(key) as Resistance;
  }

  const givenY = givenLength('l_y', bar.fields.length?.y, bar.pathOf('length.y'));
  const coactions = combinations.flatMap((combination) => {
    const moments = senses.map((sense) => ({
      hogging: sense < 0,
      My: peakOf(moment, combination, sense, slightMoment),
    }));
    const acting = moments.filter(({ My }) => My.size > 0);
    return senses.flatMap((pull) => {
      const tension = pull > 0;
      const N = raised(peakOf(axial, combination, pull, slightForce), tension ? undefined : increase);
      if (N.size === 0) return [];
      return (acting.length > 0 ? acting : moments.slice(0, 1)).map(({ hogging, My }): Coaction => {
        const lengthY = (): Term | undefined =>
          tension ? undefined : (givenY ?? inPlaneLength(bar, combination, N, My));
        const resistance = once(() => resistanceOf(hogging, combination.duration, lengthY()));
        return { combination, location: My.size > 0 ? place(My.x) : undefined, resistance, tension, N, My };
      });
    });
  });

  const bendings = senses.flatMap((sense) =>
    candidatesAt(
      combinations,
      (combination) => peakOf(moment, combination, sense, slightMoment),
      place,
      (My, duration) => resistanceOf(sense < 0, duration).bending({ My }),
    ),
  );
  const shears = senses.flatMap((sense) =>
    candidatesAt(
      combinations,
      (combination) => peakOf(shear, combination, sense, slightForce),
      place,
      (V, duration) => resistanceOf(false, duration).shear(V),
    ),
  );
  const bending = context.attempt('bending', () => governing('bending', 'N*mm', bendings));
  const { lateralRestraint, restraintEdge } = bar.fields;
  if (
    lateralRestraint !== undefined &&
    !restraintEdge &&
    bending &&
    bending.utilisation.value <= 1 &&
    needsLowerEdgeHeld(bar, (one, sense) => peakOf(moment, one, sense, slightMoment), resist, combinations)
  ) {
    const message = `${bar.id} passes in bending only if its restraints hold both edges, which purlins or rails alone do not. Give restraintEdge.`;
    context.warn('free-edge', message, bar.pathOf('restraintEdge'));
  }
  return [
    // The place of the moment says nothing of the axial force alone.
    ...axialChecks(coactions, context).map((one) => (one.id === 'combined' ? one : { ...one, location: undefined })),
    bending,
    context.attempt('shear', () => governing('shear', 'N', shears)),
  ].flatMap((check) => (check ? [{ ...check, part: bar.id }] : []));
}
