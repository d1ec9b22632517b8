import { type Term, term } from '@timbercodes/calc';
import type { Context } from '@timbercodes/profile';
import { InputError, type Issue } from '@timbercodes/units';
import { type ActingCase, loadCaseOf } from '../loads/load-cases.js';
import { type Carrier, placed, type PlacedLoad, placedLoad } from '../loads/placing.js';
import { carriedForces } from '../loads/reactions.js';
import type { Beam, BeamLoadFields } from './fields.js';
import type { Layout } from './layout.js';

/** One load of one case in its place, per length along the beam. */
export interface Action extends PlacedLoad {
  readonly loadCase: ActingCase;
  /** The other element's reaction that it is. */
  readonly source?: string;
}

const spread = { unit: 'N/mm', label: 'reaction as a line load' };

function carried(
  fields: BeamLoadFields & { reaction: string },
  beam: Beam,
  carrier: Carrier,
  path: string,
  context: Context,
): Action[] {
  const { forces, spacing } = carriedForces(fields, beam.loadCases, path, context);
  if (fields.at === undefined && !spacing) {
    throw new InputError(
      `${path}.at`,
      `is missing. Give the place of the reaction, or give "${fields.reaction}" a spacing so that it spreads into a line load.`,
    );
  }
  return forces.map(({ loadCase, force, source }) => {
    const size = fields.at === undefined ? term('q', spread)`${force} / ${spacing as Term}` : force;
    return { loadCase, source, ...placed(size, fields, carrier, path, context) };
  });
}

/** Gives a load on a sloping beam its direction, and makes it one per length on slope. */
function onSlope(action: Action, { direction = 'down', per }: BeamLoadFields, slope: number, path: string): Action {
  const { load } = action;
  const needed = direction === 'down' && 'intensity' in load;
  if (needed && !per)
    throw new InputError(
      `${path}.per`,
      'is missing. The beam slopes, so give per: plan (as for snow), per: slope (as for roofing), or direction: normal (as for wind).',
    );
  if (!needed && per === 'plan')
    throw new InputError(`${path}.per`, 'belongs to a distributed load that acts downward. Leave it out.');
  if (!('intensity' in load) || per !== 'plan') return { ...action, load: { ...load, direction } };
  const { intensity } = load;
  const cos = Math.cos(slope);
  return {
    ...action,
    load: {
      ...load,
      intensity: typeof intensity === 'number' ? intensity * cos : [intensity[0] * cos, intensity[1] * cos],
    },
  };
}

/** The beam's loads, self-weight first. Every faulty load is reported. */
export function actionsOf(
  beam: Beam,
  layout: Layout,
  spacing: Term | undefined,
  selfWeight: Term | undefined,
  context: Context,
): Action[] {
  const { length, stretch, slope } = layout;
  const carrier = { length, stretch, spacing };
  const actions: Action[] = [];
  if (selfWeight)
    actions.push({
      loadCase: loadCaseOf('dead', beam.loadCases, 'selfWeight'),
      ...placed(selfWeight, {}, carrier, 'selfWeight', context),
    });
  const issues: Issue[] = [];
  beam.loads.forEach((fields, index) => {
    const path = `loads[${index}]`;
    const add = (action: Action): void => void actions.push(slope ? onSlope(action, fields, slope, path) : action);
    const { reaction } = fields;
    // The faults of another element are its own to report, so they pass straight through.
    if (reaction !== undefined) return carried({ ...fields, reaction }, beam, carrier, path, context).forEach(add);
    try {
      const { load, size } = placedLoad(fields, carrier, path, context);
      add({ loadCase: loadCaseOf(fields.case ?? '', beam.loadCases, `${path}.case`), load, size });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      issues.push(...error.issues);
    }
  });
  if (issues.length > 0) throw new InputError(issues);
  if (actions.length === 0) throw new InputError('loads', 'holds no load, and selfWeight is false. Give at least one.');
  return actions;
}
