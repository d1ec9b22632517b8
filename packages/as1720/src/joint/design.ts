import { assumed, constant, interpolate, type Term, term } from '@timbercodes/calc';
import type { Connection } from '@timbercodes/elements/joint';
import type { JointGroup } from '@timbercodes/materials/as1720';
import { chooseWord, type Context } from '@timbercodes/profile';
import { formatQuantity, InputError } from '@timbercodes/units';
import { durationFactor, durations, type LoadDuration } from '../factors/duration.js';
import { capacityFactorFor, remarkOnTemperature } from '../timber.js';
import { type GroupedLayer, groupedLayers, isSeasoned } from './groups.js';
import { type JointOptions, jointOptions } from './options.js';
import type { CapacityTable } from './tables.js';

/** The diameters in mm that the tables hold. */
const ranges = { nail: [2.5, 5.6], screw: [2.74, 7.72], bolt: [6, 36], 'lag-screw': [6, 20] } as const;

/** A joint with what all its checks share. */
export interface Design {
  readonly joint: Connection;
  readonly kind: keyof typeof ranges;
  /** The timber layers alone. */
  readonly layers: readonly GroupedLayer[];
  /** Every timber layer is. */
  readonly seasoned: boolean;

  readonly phi: Term;
  readonly options: JointOptions;
  readonly context: Context;
}

export const shown = (length: number, { profile }: Context): string => formatQuantity(length, 'mm', profile.units);

/** Only withdrawal can do without one. */
export const durationOf = ({ duration }: Connection): LoadDuration => chooseWord(duration, durations, 'duration');

export function designOf(joint: Connection, context: Context): Design {
  const { kind, d } = joint.fastener;
  if (kind === 'dowel' || kind === 'staple') {
    throw new InputError(
      'fastener.kind',
      `found ${kind}, for which AS 1720.1 has no rule. Use nail, screw, bolt or coach-screw.`,
    );
  }
  const [least, most] = ranges[kind];
  // A gauge is listed to two decimals of a millimetre.
  if (d.value < least - 0.005 || d.value > most + 0.005) {
    const name = kind === 'lag-screw' ? 'coach screw' : kind;
    throw new InputError(
      'fastener.d',
      `found ${shown(d.value, context)}. AS 1720.1 covers ${name}s of ${least} to ${most} mm.`,
    );
  }
  if (kind !== 'bolt' && joint.last.substance !== 'timber') {
    throw new InputError(joint.last.path, 'is steel, but the point must end in timber. List the layers from the head.');
  }
  if (joint.duration !== undefined) durationOf(joint);
  const layers = groupedLayers(joint, context);
  remarkOnTemperature(joint.temperature, context);

  if (joint.fastener.thread && (kind === 'nail' || kind === 'bolt'))
    context.assume('thread-unused', `AS 1720.1 makes no use of the thread of a ${kind}.`, 'fastener.thread');
  const row = kind === 'nail' || kind === 'screw' ? 'nail or screw' : d.value > 16 + 1e-6 ? 'large bolt' : 'bolt';
  let phi = capacityFactorFor(row, context);
  if (phi.origin !== 'override') {
    if (row === 'large bolt')
      context.warn(
        'unverified-capacity-factor',
        'The capacity factor above M16 is unverified, and is the lowest in use. Check it against AS 1720.1 Table 2.2.',
        'fastener.d',
      );
    if (kind === 'lag-screw') phi = phi.with({ unverified: true });
  }
  const seasoned = layers.every(({ group }) => isSeasoned(group));
  return { joint, kind, layers, seasoned, phi, options: context.options(jointOptions), context };
}

/** k1 of joints. Withdrawal has none. */
export const jointDuration = ({ joint, context }: Design): Term =>
  context.factor('k1', durationFactor(durationOf(joint), 'joints'));

/** The layer that holds the point of a nail or screw. */
export const pointLayer = ({ layers }: Design): GroupedLayer => layers.at(-1) as GroupedLayer;

/** Qk of a group, interpolated in the diameter. */
export function listedCapacity(table: CapacityTable, group: JointGroup, d: Term, unit: 'N' | 'N/mm'): Term {
  const rows = table.groups[group].map((value, column) => [table.diameters[column] as number, value] as const);
  const about = { unit, role: 'strength', label: 'characteristic capacity of one fastener' } as const;
  return interpolate('Q_k', d, { source: `${table.source}, ${group}`, rows }, about);
}

const ofGrain = { label: 'end grain factor', role: 'geometry' } as const;

/** k13, which concerns a point in end grain, not a load across the grain. */
export function endGrainFactor({ joint, kind, context }: Design, action: 'lateral' | 'withdrawal'): Term {
  if (!joint.endGrain || context.overrides('k13'))
    return context.factor('k13', constant('k_13', 1, 'side grain', ofGrain));
  if (kind !== 'nail' || action === 'lateral') return constant('k_13', 0.6, 'end grain', ofGrain);
  context.warn(
    'unverified-end-grain',
    'The factor of 0.25 on nails pulled from end grain is unverified. Check it against AS 1720.1 4.2.3.',
    'endGrain',
  );
  return constant('k_13', 0.25, 'nails pulled from end grain', { ...ofGrain, unverified: true });
}

const ofPlate = { label: 'side plate factor', role: 'geometry' } as const;

/** k16: 1.2 where `gains`, through close-fitting holes in steel. */
export function sidePlateFactor(gains: boolean, context: Context, unverified = false): Term {
  const source = gains ? 'close-fitting holes in a steel side plate' : 'no gain from a side plate';
  return context.factor('k16', constant('k_16', gains ? 1.2 : 1, source, { ...ofPlate, unverified }));
}

/** lp: the length in the last layer that holds. */
export function holdingLength({ joint: { fastener, last }, kind }: Design): Term {
  const about = { unit: 'mm', label: 'threaded penetration' };
  if (kind === 'nail') return last.t;
  if (fastener.thread) return term('l_p', about)`min(${fastener.thread}, ${last.t})`;
  return assumed(
    'l_p',
    last.t.value,
    'No fastener.thread is given: the whole penetration is taken as threaded.',
    about,
  );
}
