// Where the method of DIN 1052 holds. Larsen's CIB-W18 essays (2011), 3.1, give the limits of its draft and those with rods.
import { analysed, constant, type Term, term } from '@timbercodes/calc';
import type { Opening } from '@timbercodes/elements/hole';
import { type Context, limited, type Verdict } from '@timbercodes/profile';
import { formatQuantity, InputError } from '@timbercodes/units';

/** `lesser` must not exceed `greater`. */
export interface Limit {
  readonly lesser: Term;
  readonly greater: Term;
  readonly reason: string;
}

const mm = { unit: 'mm' };

const chordOf = ({ h, height, above }: Opening): Term =>
  term('h_r_min', { ...mm, label: 'least timber above or below' })`min(${above}, ${h} - ${height} - ${above})`;

/** Refuses a hole that is beyond even the withdrawn draft, for which the formulas say nothing. */
export function refuseBeyondMethod(hole: Opening, context: Context): void {
  const { h, height, path } = hole;
  const share = (of: number): string => formatQuantity(of * h.value, 'mm', context.profile.units);
  if (height.value > 0.4 * h.value * (1 + 1e-9))
    throw new InputError(
      `${path}.${hole.length ? 'height' : 'diameter'}`,
      `is over 0.4 of the depth, where the method ends. Give at most ${share(0.4)}.`,
    );
  if (chordOf(hole).value < 0.25 * h.value * (1 - 1e-9))
    throw new InputError(
      `${path}.above`,
      `leaves under a quarter of the depth on one side. Leave at least ${share(0.25)} above and below.`,
    );
  if (hole.toSupport <= 0)
    throw new InputError(`${path}.at`, 'puts the hole over a support. Give a place clear of it.');
}

/** The limits on size and place: those of the German annex without reinforcement, and of DIN 1052:2008 with it. */
export function limitsOf(hole: Opening): Limit[] {
  const { h, height, length, reinforcement, toNextHole } = hole;
  const share = (of: number, unverified?: true): Term =>
    term('l_lim', { ...mm, label: 'limit', unverified })`${of} * ${h}`;
  const clear = (distance: number, to: string): Term => analysed('l_clear', distance, `clear distance to ${to}`, mm);
  const plain = 'A hole without reinforcement';
  const limits: Limit[] = [
    {
      lesser: share(1),
      greater: clear(hole.toEnd, 'the end'),
      reason: 'The hole must be at least the depth from the end of the beam.',
    },
    {
      lesser: share(0.5),
      greater: clear(hole.toSupport, 'the support'),
      reason: 'The hole must be at least half the depth from a support.',
    },
    ...(reinforcement
      ? [{ lesser: height, greater: share(0.3), reason: 'A hole with rods or screws may take 0.3 of the depth.' }]
      : [
          { lesser: height, greater: share(0.15, true), reason: `${plain} may take 0.15 of the depth.` },
          {
            lesser: share(0.35, true),
            greater: chordOf(hole),
            reason: `${plain} must leave 0.35 of the depth above and below.`,
          },
        ]),
  ];
  if (length) {
    const reason = reinforcement ? 'The hole may be as long as the depth.' : `${plain} may be 0.4 of the depth long.`;
    limits.push({ lesser: length, greater: share(reinforcement ? 1 : 0.4, true), reason });
  }
  if (toNextHole !== undefined) {
    const least = term(
      'l_z_min',
      mm,
    )`max(${share(1.5, true)}, ${constant('l_0', 300, 'least distance between holes', mm)})`;
    limits.push({
      lesser: least,
      greater: clear(toNextHole, 'the next hole'),
      reason: 'Holes must be 1.5 times the depth, and 300 mm, apart.',
    });
  }
  return limits;
}

/** Fails a verdict for each limit that is broken. */
export function withinLimits(verdict: Verdict, limits: readonly Limit[]): Verdict {
  return limits
    .filter(({ lesser, greater }) => lesser.value > greater.value * (1 + 1e-9))
    .reduce(
      (sofar, { lesser, greater, reason }) =>
        limited(sofar, term('eta_size', { label: 'over its limit' })`${lesser} / ${greater}`, reason),
      verdict,
    );
}
