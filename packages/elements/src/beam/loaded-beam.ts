import { type Context, once } from '@timbercodes/profile';
import { type ActingCase, actingCases } from '../loads/load-cases.js';
import { type Sense, senses } from '../loads/peak.js';
import { coversAll } from '../loads/placing.js';
import { selfWeightOf } from '../loads/self-weight.js';
import { type Piece, pieceOf } from '../member/index.js';
import { type Action, actionsOf } from './actions.js';
import { analyse, type BeamAnalysis } from './analysis.js';
import { closedForm } from './closed-form.js';
import type { Beam } from './fields.js';
import { type BeamSupport, type Layout, layoutOf } from './layout.js';
import type { Response } from './response.js';
import { beams, type ShearRelief } from './rules.js';
import { type Stiffness, stiffnessOf } from './stiffness.js';
import { type Seat, seatsOf } from './supports.js';

/** A beam under one code with its loads in place: all that comes before combinations and resistance. */
export interface LoadedBeam {
  readonly beam: Beam;
  readonly piece: Piece;
  readonly layout: Layout;
  readonly stiffness: Stiffness;
  readonly actions: readonly Action[];
  readonly cases: readonly ActingCase[];
  /** Self-weight rests on a default density. */
  readonly guessedWeight: boolean;
  /** Each by the index of its support. */
  readonly seats: readonly Seat[];
  readonly reliefs: readonly (ShearRelief | undefined)[];
  /** In closed form where there is one, else from the analysis. */
  readonly response: Response;
  readonly byFormula: boolean;
  readonly analysis: () => BeamAnalysis;
  /** The supports and the senses that can govern: one end stands for both of a symmetric span, and not all spans lift. */
  readonly distinctSupports: readonly BeamSupport[];
  readonly senses: readonly Sense[];
}

/** What a beam of another section than a rectangle brings of its own. `own` is its self-weight. */
interface OwnSection extends Pick<LoadedBeam, 'piece' | 'stiffness'> {
  readonly own: ReturnType<typeof selfWeightOf> | undefined;
}

/** Reads a beam's geometry and loads. Nothing is solved until an effect is asked for. */
export function loadedBeam(beam: Beam, context: Context, section?: OwnSection): LoadedBeam {
  const layout = layoutOf(beam);
  const piece = section?.piece ?? pieceOf(beam, context);
  const own = beam.selfWeight === false ? undefined : (section?.own ?? selfWeightOf(piece, context));
  const actions = actionsOf(beam, layout, piece.spacing, own?.weight, context);
  const cases = actingCases(actions.map(({ loadCase, load }) => ({ loadCase, point: 'point' in load })));
  const rules = context.rules(beams);
  const stiffness =
    section?.stiffness ?? stiffnessOf(piece, rules.shearDeformation(beam.shearDeformation, context, piece), context);
  const seats = seatsOf(beam, layout, piece, context);
  const reliefs = seats.map((seat) => rules.shearRelief(piece, seat, context));

  const analysis = once(() => analyse(layout, actions, stiffness, reliefs));
  const [span, second] = layout.segments;
  const plain = span && !second && !layout.slope && actions.every(({ load }) => coversAll(load, layout.length));
  const symmetric = plain && (beam.notchAt ?? 'both') === 'both' && typeof beam.bearing?.length !== 'object';
  const response = plain ? closedForm(span, actions, stiffness, reliefs) : analysis();
  return {
    beam,
    piece,
    layout,
    stiffness,
    actions,
    cases,
    guessedWeight: own?.guessed ?? false,
    seats,
    reliefs,
    response,
    byFormula: plain === true,
    analysis,
    distinctSupports: symmetric ? layout.supports.slice(0, 1) : layout.supports,
    senses: plain && actions.every(({ size }) => size.value >= 0) ? [1] : senses,
  };
}
