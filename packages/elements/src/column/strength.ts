import { term } from '@timbercodes/calc';
import { type Context, once, type Outcome } from '@timbercodes/profile';
import { axialChecks, type Coaction, momentsOf, worstOf } from '../loads/axial.js';
import type { NamedCombination } from '../loads/combinations.js';
import { candidatesAt, governing, roundingOf } from '../loads/governing.js';
import { type Peak, senses } from '../loads/peak.js';
import { givenLength, type Resistance, type State } from '../member/index.js';
import { type ColumnAnalysis, eitherWay, heightName } from './analysis.js';
import type { Column } from './fields.js';

function stateOf(
  { height, lateralRestraint: restraint = Infinity, restraintEdge = 'front', length }: Column,
  hogging: boolean,
  duration: string,
): State {
  const span = givenLength('L', height, 'height');
  const spacing =
    restraint === 'continuous'
      ? restraint
      : restraint < height
        ? givenLength('l_r', restraint, 'lateralRestraint')
        : span;
  // The pins hold both edges, so with nothing between them neither edge differs from the other.
  const held = spacing === span || restraintEdge === 'both' || (restraintEdge === 'back') === hogging;
  return {
    duration,
    span,
    hogging,
    lengthY: givenLength('l_y', length?.y, 'length.y') ?? span,
    lengthZ: givenLength('l_z', length?.z, 'length.z') ?? (spacing === 'continuous' ? undefined : spacing),
    oneEdgeHeld: spacing === 'continuous' && restraintEdge !== 'both' && length?.z === undefined,
    lateral: {
      effectiveLength: givenLength('l_ef', length?.lateral, 'length.lateral'),
      heldEdge: held ? 'compression' : 'tension',
      spacing,
      loading: 'other',
    },
  };
}

const resultant = { unit: 'N', label: 'resultant shear force' };

/** Both shear stresses peak at the centre of a rectangle, so they add as vectors. */
function shearOf(analysis: ColumnAnalysis, { cases }: NamedCombination): Peak {
  const [deep, wide] = [eitherWay(analysis, 'shear', 'h', cases), eitherWay(analysis, 'shear', 'b', cases)];
  if (Math.min(deep.size, wide.size) < 1e-6) return deep.size >= wide.size ? deep : wide;
  return {
    size: Math.hypot(deep.size, wide.size),
    x: deep.x,
    demand: () => term('V_d', resultant)`sqrt(${deep.demand().named('V_h_d')}^2 + ${wide.demand().named('V_b_d')}^2)`,
  };
}

/** Each combination's greatest axial force is taken with its greatest moments, wherever each stands. */
export function columnChecks(
  column: Column,
  analysis: ColumnAnalysis,
  combinations: readonly NamedCombination[],
  resist: (state: State) => Resistance,
  context: Context,
): Outcome[] {
  const states: Partial<Record<string, Resistance>> = {};
  const resistanceOf = (hogging: boolean, duration: string): Resistance =>
    (states[`${hogging}|${duration}`] ??= resist(stateOf(column, hogging, duration)));
  const coactions = combinations.flatMap((combination) => {
    const { cases, duration } = combination;
    const Mz = eitherWay(analysis, 'moment', 'b', cases);
    return senses.flatMap((bend) => {
      const My = analysis.peak('moment', 'h', cases, bend);
      const resistance = once(() => resistanceOf(bend < 0, duration));
      // Without a moment the other way there is no second state to check.
      if (bend < 0 && My.size <= 1e-3) return [];
      return senses.map((pull): Coaction => {
        const N = analysis.peak('axial', 'h', cases, pull);
        return { combination, location: undefined, resistance, tension: pull > 0, N, My, Mz };
      });
    });
  });

  const rounding = roundingOf(coactions.flatMap(({ My, Mz }) => [My ?? [], Mz ?? []].flat()));
  const bending = worstOf(
    'bending',
    coactions.filter(({ tension }) => !tension),
    (one, final) => {
      const moments = momentsOf(one, rounding, final);
      return moments && one.resistance().bending(moments);
    },
    context,
  );
  const shears = candidatesAt(
    combinations,
    (combination) => shearOf(analysis, combination),
    (x) => heightName(x, column.height),
    (V, duration) => resistanceOf(false, duration).shear(V),
  );
  const shear = context.attempt('shear', () => governing('shear', 'N', shears));
  return [...axialChecks(coactions, context), ...bending, ...(shear ? [shear] : [])];
}
