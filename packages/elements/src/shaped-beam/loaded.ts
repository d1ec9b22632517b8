import { analysed, given, type Term } from '@timbercodes/calc';
import type { Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { type Action, actionsOf } from '../beam/actions.js';
import { analyse } from '../beam/analysis.js';
import type { Beam } from '../beam/fields.js';
import { layoutOf, type Segment } from '../beam/layout.js';
import type { LoadedBeam } from '../beam/loaded-beam.js';
import { stiffnessOf } from '../beam/stiffness.js';
import { seatsOf } from '../beam/supports.js';
import { actingCases, loadCaseOf } from '../loads/load-cases.js';
import { senses } from '../loads/peak.js';
import { coversAll } from '../loads/placing.js';
import { selfWeightOf } from '../loads/self-weight.js';
import { type Piece, pieceOf, sectionOf } from '../member/index.js';
import { deflectionAlong } from './deflection.js';
import type { ShapedBeam } from './fields.js';
import { depthAt, type Outline, outlineOf } from './outline.js';
import { type ApexZone, type ShapedBeamRules, shapedBeams } from './rules.js';

/** A simple span is statically determinate, so all but its deflection and its resistance is that of a straight beam. */
export interface LoadedShape extends LoadedBeam {
  readonly rules: ShapedBeamRules;
  readonly outline: Outline;
  readonly segment: Segment;
  readonly apex?: ApexZone;
  /** The job's own loads, without self-weight. */
  readonly applied: readonly Action[];
  readonly uniformLoad: boolean;
  readonly selfWeight?: Term;
  readonly deepest: Piece;
  sectionAt(x: number): Piece;
}

/** The depth of timber over each mm on plan, as straight pieces. */
function timberOnPlan(outline: Outline): { from: number; to: number; depths: [number, number] }[] {
  const { span, apex } = outline;
  const reach = apex?.curve ? apex.reach : 0;
  const inner = [-1, -2 / 3, -1 / 3, 0, 1 / 3, 2 / 3, 1].map((share) => span / 2 + share * reach);
  const places = [0, ...inner, span];
  const depth = (x: number): number => {
    const h = depthAt(outline, x);
    // In the curve the axis is longer than the soffit.
    const longer = apex?.curve && Math.abs(x - span / 2) < reach ? 1 + h / (2 * apex.curve.radius.value) : 1;
    return (h * longer) / Math.cos(outline.soffit(x).slope);
  };
  return places.flatMap((from, index) => {
    const to = places[index + 1] ?? from;
    return to - from > 0.01 ? [{ from, to, depths: [depth(from + 1e-6), depth(to - 1e-6)] }] : [];
  });
}

export function loadedShape(element: ShapedBeam, context: Context): LoadedShape {
  if (element.span < 200) throw new InputError('span', 'is under 200 mm. Check its unit.');
  const beam: Beam = { ...element, spans: [element.span], slope: undefined };
  const level = layoutOf(beam);
  const segment = {
    ...(level.segments[0] as Segment),
    length: given('L', element.span, 'span', { unit: 'mm', label: 'span' }),
  };
  const layout = { ...level, segments: [segment], reaches: level.reaches.map((reach) => ({ ...reach, segment })) };
  const piece = pieceOf(beam, context);
  const outline = outlineOf(element, segment.length, piece.h, context);
  const rules = context.rules(shapedBeams);
  const { b, material } = piece;
  if (outline.apex && material.kind !== 'glulam' && material.kind !== 'lvl') {
    const message = `found ${material.name}, which is sawn timber. A ${element.shape} beam needs glulam or LVL; give own values kind: glulam.`;
    throw new InputError('material', message);
  }

  const timber = timberOnPlan(outline);
  const own = element.selfWeight === false ? undefined : selfWeightOf(piece, context);
  const size = own?.weight.with({ label: 'self-weight of the section at the left support' });
  const perDepth = (size?.value ?? 0) / piece.h.value;
  const dead = loadCaseOf('dead', element.loadCases, 'selfWeight');
  const weight = timber.flatMap(({ from, to, depths: [start, end] }): Action[] =>
    size ? [{ loadCase: dead, size, load: { from, to, intensity: [start * perDepth, end * perDepth] } }] : [],
  );
  const applied = actionsOf(beam, layout, piece.spacing, undefined, context);
  const actions = [...weight, ...applied];
  const stiffness = stiffnessOf(piece, element.shearDeformation ?? rules.shearDeformation, context);
  const response = analyse(layout, actions, stiffness, [], deflectionAlong(outline, b.value, stiffness));

  const uniformLoad = applied.every(({ load }) => coversAll(load, element.span));
  const area = timber.reduce(
    (total, { from, to, depths: [start, end] }) => total + ((to - from) * (start + end)) / 2,
    0,
  );
  const beamVolume = analysed('V_b', b.value * area, 'volume of the beam between its supports', { unit: 'mm3' });
  const ofDepth = (h: Term): Piece => ({ ...piece, ...sectionOf(b, h) });
  return {
    beam,
    piece,
    layout,
    stiffness,
    actions,
    cases: actingCases(actions.map(({ loadCase, load }) => ({ loadCase, point: 'point' in load }))),
    guessedWeight: own?.guessed ?? false,
    seats: seatsOf(beam, layout, piece, context),
    reliefs: [],
    response,
    byFormula: false,
    analysis: () => response,
    distinctSupports: layout.supports,
    senses,
    rules,
    outline,
    segment,
    apex: outline.apex && { ...outline.apex, b, h: outline.greatestDepth, beamVolume, uniformLoad },
    applied,
    uniformLoad,
    selfWeight: size,
    deepest: ofDepth(outline.greatestDepth),
    sectionAt: (x) => ofDepth(outline.depth(analysed('x', x, 'the section, from the left support', { unit: 'mm' }))),
  };
}
