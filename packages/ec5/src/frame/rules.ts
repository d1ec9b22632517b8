import { constant, type Term, term } from '@timbercodes/calc';
import { type FrameRules, frames } from '@timbercodes/elements/frame';
import { cover, type Coverage, field, type OptionSet, ratio } from '@timbercodes/profile';
import { creepOf } from '../duration.js';
import { deflectionCriteria } from '../loads/deflection.js';
import type { Variant } from '../variant.js';
import { type Heel, simplifiedAnalysis } from './simplified.js';

/** The `options` that Eurocode 5 reads on a frame. */
export interface FrameOptions {
  readonly simplifiedAnalysis?: Heel;
}

const { described, object, optional, quantity } = field;

const frameOptions: OptionSet<FrameOptions> = {
  fields: {
    simplifiedAnalysis: described(
      'The simplified analysis of a nail-plate truss (5.4.3), with the lengths a1 and a2 of its heel.',
      optional(
        object<Heel>({
          a1: described('Length of the heel joint, within which the bearing lies.', quantity('length')),
          a2: described('Offset of the bearing from the node.', quantity('length', 'nonNegative')),
        }),
      ),
    ),
  },
};

const limit = (value: number, paragraph: number): Term =>
  constant('k_truss', value, 'truss loaded at its nodes', {
    label: 'limit on the stress ratio',
    clause: `EN 1995-1-1 9.2.1(${paragraph})`,
    role: 'system',
    unverified: true,
  });

/** Whether a utilisation is, or is the greatest of several that include, (6.19) and (6.20). */
const stockyIn = (step: Term): Term | undefined =>
  [step, ...step.inputs].find((one): one is Term => typeof one !== 'number' && !!one.about.clause?.includes('(6.19)'));

const loadedAtNodes: FrameRules['loadedAtNodes'] = (check, simplified) => {
  const { id, demand, capacity, utilisation, clause } = check;
  if (simplified && demand && capacity && (id === 'tension' || id === 'compression')) {
    const allowed = term('N_lim', { unit: 'N', label: 'axial force allowed' })`${limit(0.7, 5)} * ${capacity}`;
    return { ...check, ...ratio(demand, allowed, clause) };
  }
  const stocky = id === 'combined' ? stockyIn(utilisation) : undefined;
  if (!stocky) return check;
  const limited = term('eta_truss', { label: 'utilisation' })`max(${utilisation}, ${stocky} / ${limit(0.9, 1)})`;
  return { ...check, utilisation: limited };
};

const ofJointCreep = { label: 'creep factor of a joint', clause: 'EN 1995-1-1 2.3.2.2', unverified: true };

/** What EN 1995-1-1 2.2.2, 2.3.2.2, 5.4.3 and 9.2.1 add for frames and trusses. */
export function frameRules(annex: Variant): Coverage {
  return cover(
    frames,
    {
      ultimateStiffness: constant('k_u', 2 / 3, 'K_u over K_ser', { clause: 'EN 1995-1-1 2.2.2' }),
      slipDeflection: (piece, cases, context) =>
        deflectionCriteria(
          piece,
          cases,
          annex,
          context,
          () => term('k_def_joint', ofJointCreep)`2 * ${creepOf(piece, context)}`,
        ),
      simplified(outline, context) {
        const heel = context.options(frameOptions).simplifiedAnalysis;
        return heel && simplifiedAnalysis(outline(), heel, context);
      },
      loadedAtNodes,
    },
    { options: [frameOptions] },
  );
}
