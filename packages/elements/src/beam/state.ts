import { type Term, term } from '@timbercodes/calc';
import { coversAll } from '../loads/placing.js';
import { givenLength, type Loading, type Resistance, type State } from '../member/index.js';
import type { Segment } from './layout.js';
import type { LoadedBeam } from './loaded-beam.js';

/** The resistance of one segment, in one sense of the moment, for one duration. */
export type Resistances = (segment: Segment, hogging: boolean, duration: string, shorterNeighbour?: Term) => Resistance;

const cantilever = { unit: 'mm', label: 'buckling length of an overhang' };

/** An overhang is never one of the tabulated cantilevers, whose root is built in. */
function loadingOf({ layout: { segments, length }, actions }: LoadedBeam): Loading {
  if (segments.length > 1) return 'other';
  if (actions.every(({ load }) => coversAll(load, length))) return 'uniform';
  return actions.every(({ load }) => 'point' in load && Math.abs(load.at - length / 2) <= 1)
    ? 'midspan-point'
    : 'other';
}

export function stateOf(
  loaded: LoadedBeam,
  { length: span, overhang }: Segment,
  hogging: boolean,
  duration: string,
): State {
  const { lateralRestraint: restraint = Infinity, restraintEdge = 'top', length } = loaded.beam;
  const held = restraintEdge === 'both' || (restraintEdge === 'bottom') === hogging;
  const spacing =
    restraint === 'continuous'
      ? restraint
      : restraint < span.value
        ? givenLength('l_r', restraint, 'lateralRestraint')
        : span;
  const state = {
    duration,
    span,
    hogging,
    lateral: {
      effectiveLength: givenLength('l_ef', length?.lateral, 'length.lateral'),
      heldEdge: held ? 'compression' : 'tension',
      spacing,
      loading: held && spacing !== span ? 'other' : loadingOf(loaded),
    },
  } as const;
  if (!loaded.layout.slope) return state;
  const whole: Term = overhang ? term('l_c', cantilever)`2 * ${span}` : span;
  const sideways = spacing === 'continuous' ? undefined : spacing === span ? whole : spacing;
  return {
    ...state,
    lengthY: givenLength('l_y', length?.y, 'length.y') ?? whole,
    lengthZ: givenLength('l_z', length?.z, 'length.z') ?? sideways,
  };
}

/** Asks `resist` once for each state that is needed. */
export function resistancesOf(loaded: LoadedBeam, resist: (state: State) => Resistance): Resistances {
  const known: {
    segment: Segment;
    hogging: boolean;
    duration: string;
    shorterNeighbour?: Term;
    resistance: Resistance;
  }[] = [];
  return (segment, hogging, duration, shorterNeighbour) => {
    const found = known.find(
      (one) =>
        one.segment === segment &&
        one.hogging === hogging &&
        one.duration === duration &&
        one.shorterNeighbour === shorterNeighbour,
    );
    if (found) return found.resistance;
    const state = stateOf(loaded, segment, hogging, duration);
    const resistance = resist(shorterNeighbour ? { ...state, shorterNeighbour } : state);
    known.push({ segment, hogging, duration, shorterNeighbour, resistance });
    return resistance;
  };
}
