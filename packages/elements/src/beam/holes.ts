import { term } from '@timbercodes/calc';
import { type Context, type Outcome, worst } from '@timbercodes/profile';
import { formatQuantity, InputError } from '@timbercodes/units';
import type { HoleFields } from '../hole/fields.js';
import { holes, type Opening } from '../hole/rules.js';
import type { NamedCombination } from '../loads/combinations.js';
import { type Peak, senses } from '../loads/peak.js';
import { fullWidth, givenLength } from '../member/index.js';
import type { LoadedBeam } from './loaded-beam.js';

type Edges = readonly [left: number, right: number];

function edgesOf({ at, diameter, length = diameter ?? 0 }: HoleFields, { layout }: LoadedBeam): Edges {
  return [at * layout.stretch - length / 2, at * layout.stretch + length / 2];
}

function openingOf(hole: HoleFields, index: number, loaded: LoadedBeam, context: Context): Opening {
  const { beam, piece, layout, seats } = loaded;
  const path = `holes[${index}]`;
  const shown = (length: number): string => formatQuantity(length, 'mm', context.profile.units);
  const key = hole.diameter === undefined ? 'height' : 'diameter';
  const height = givenLength('h_d', hole[key] as number, `${path}.${key}`);
  if (height.value + (hole.above ?? 0) >= piece.h.value) {
    const at = hole.above === undefined ? key : 'above';
    throw new InputError(
      `${path}.${at}`,
      `leaves no timber below the hole in a depth of ${shown(piece.h.value)}. Give less.`,
    );
  }
  const [left, right] = edgesOf(hole, loaded);
  if (left <= 0 || right >= layout.length)
    throw new InputError(
      `${path}.at`,
      `found ${shown(hole.at)}, which puts the hole beyond the beam. Give a place on it.`,
    );
  const clear = ([from, to]: Edges): number => Math.max(from - right, left - to);
  const gaps = (beam.holes ?? []).flatMap((other, at) => (at === index ? [] : [clear(edgesOf(other, loaded))]));
  if (gaps.some((gap) => gap <= 0)) throw new InputError(`${path}.at`, 'makes two holes overlap. Move one.');
  const halfSeat = (support: number): number => (seats[support]?.bearingLength?.value ?? 0) / 2;
  const beyond = (support: number, x: number): number =>
    layout.supports.at(support)?.x === x ? halfSeat(support < 0 ? seats.length - 1 : 0) + (beam.bearing?.end ?? 0) : 0;
  return {
    path,
    b: fullWidth(piece),
    h: piece.h,
    height,
    length: givenLength('a', hole.length, `${path}.length`),
    above:
      givenLength('h_ro', hole.above, `${path}.above`) ??
      term('h_ro', { unit: 'mm', label: 'timber above a hole at half the depth' })`(${piece.h} - ${height}) / 2`,
    reinforcement: hole.reinforcement,
    toEnd: Math.min(left + beyond(0, 0), layout.length - right + beyond(-1, layout.length)),
    toSupport: Math.min(...layout.supports.map(({ x, index: at }) => clear([x - halfSeat(at), x + halfSeat(at)]))),
    toNextHole: gaps.length > 0 ? Math.min(...gaps) : undefined,
  };
}

function remarkOnHoles(loaded: LoadedBeam, context: Context): void {
  const { beam, layout, actions } = loaded;
  if (beam.fire)
    context.skip('holes-in-fire', 'The holes are not checked in fire, which burns inside them too.', 'holes');
  if (layout.slope)
    context.skip('holes-axial', 'The axial force of the sloping beam is not checked at its holes.', 'holes');
  context.assume('holes-stiffness', 'The holes are neglected in deflection and lateral buckling.', 'holes');
  beam.holes?.forEach((hole, index) => {
    const [left, right] = edgesOf(hole, loaded);
    if (!actions.some(({ load }) => 'point' in load && load.at >= left && load.at <= right)) return;
    const message = `A point load stands over hole ${index + 1}, and what it does to the timber above the hole is not checked.`;
    context.skip('load-over-hole', message, `holes[${index}]`);
  });
}

/** Each hole at the worse of its edges. The greatest shear is taken with the greatest moment, whatever their patterns. */
export function holeChecks(loaded: LoadedBeam, combinations: readonly NamedCombination[], context: Context): Outcome[] {
  const all = loaded.beam.holes ?? [];
  if (all.length > 0) remarkOnHoles(loaded, context);
  return all.flatMap((hole, index) => {
    const [opening, part] = [openingOf(hole, index, loaded, context), `hole ${index + 1}`];
    const checks = context.attempt('hole', () => {
      const resistanceFor = context.rules(holes).design(opening, loaded.piece, context);
      const found = edgesOf(hole, loaded).flatMap((x, side) =>
        combinations.flatMap(({ cases, duration, name }): Outcome[] => {
          const location = side === 0 ? 'left edge' : 'right edge';
          const peak = (effect: 'shear' | 'moment'): Peak =>
            senses
              .map((sense) =>
                loaded
                  .analysis()
                  .envelopes(effect)
                  .peak(cases, sense, x - 1e-4, x + 1e-4, () => `at the ${location} of ${part}`),
              )
              .reduce((a, b) => (b.size > a.size ? b : a));
          const [V, M] = [peak('shear').demand(), peak('moment').demand()];
          return Object.entries(resistanceFor(duration)).map(([check, judge]) => ({
            ...judge(V, M),
            id: `hole-${check}`,
            part,
            combination: name,
            location,
          }));
        }),
      );
      return [...new Set(found.map(({ id }) => id))].flatMap((id) => worst(found.filter((one) => one.id === id)) ?? []);
    });
    return checks ?? [];
  });
}
