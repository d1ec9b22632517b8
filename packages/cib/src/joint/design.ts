import { type Term, term } from '@timbercodes/calc';
import { type Connection, type TimberLayer, timberLayers } from '@timbercodes/elements/joint';
import type { Material } from '@timbercodes/materials';
import type { Context } from '@timbercodes/profile';
import { formatQuantity, InputError } from '@timbercodes/units';
import { relativeDensity } from '../density.js';
import { climateClassOf, modificationFactor } from '../factors/modification.js';
import { materialCoefficientFor, remarkOnTemperature } from '../strength.js';
import type { Edition } from '../variant.js';
import { type JointOptions, jointOptions } from './options.js';

/** A timber layer with its material. */
export interface ResolvedLayer extends TimberLayer {
  readonly timber: Material;
}

/** A joint with what all its checks share. */
export interface Design {
  readonly joint: Connection;
  /** The timber layers alone. */
  readonly layers: readonly ResolvedLayer[];
  /** The lowest relative density among them. */
  readonly rho: Term;
  readonly kmod: Term;
  readonly gammaM: Term;
  readonly options: JointOptions;
  readonly context: Context;
}

export const clauseOf = (section: string): string => `CIB 1983 (UNIDO survey ${section})`;

export const shown = (length: number, { profile }: Context): string => formatQuantity(length, 'mm', profile.units);

/** The detailing that the draft asks for, and what it has no use for. */
function remark(
  { fastener: { kind, d }, layout, predrilled, closeFit, green }: Connection,
  wet: boolean,
  context: Context,
): void {
  if (kind === 'bolt') {
    const washers = `${shown(3 * d.value, context)} across and ${shown(0.3 * d.value, context)} thick`;
    context.assume(
      'detailing',
      `The holes are at most 1 mm oversize, and the washers at least ${washers}.`,
      'fastener',
    );
  }
  if (kind === 'dowel')
    context.assume(
      'detailing',
      'The holes in timber are 0.2 to 0.5 mm undersize, and the dowels two diameters longer than the joint.',
      'fastener',
    );
  if (wet) context.assume('corrosion', 'In climate class 3 all steel is hot-dip galvanised to 70 μm.', 'service');
  if (layout.count.value === 1 && (kind === 'nail' || kind === 'dowel')) {
    context.warn('single-fastener', `A joint needs at least two ${kind}s.`, 'layout');
  }
  if (predrilled || closeFit || green)
    context.assume('no-effect', 'predrilled, closeFit and green have no effect under the CIB code.');
}

export function designOf(edition: Edition, joint: Connection, context: Context): Design {
  const { kind, d } = joint.fastener;
  const bolted = kind === 'bolt' || kind === 'dowel';
  if (kind === 'dowel' && d.value < 8 - 1e-6)
    throw new InputError(
      'fastener.d',
      `found ${shown(d.value, context)}. The CIB code asks for dowels of at least 8 mm.`,
    );
  if (!bolted && joint.last.substance !== 'timber')
    throw new InputError(joint.last.path, 'is steel, but the point must end in timber. List the layers from the head.');
  if (joint.endGrain) {
    throw new InputError(
      'endGrain',
      bolted
        ? `has no meaning for a ${kind}. Leave it out.`
        : `Under the CIB code a ${kind} in end grain carries nothing. Fasten into side grain.`,
    );
  }
  const climate = climateClassOf(joint.service);
  const kmod = context.factor('kmod', modificationFactor(edition, joint.duration, climate));
  const layers = timberLayers(joint).map((layer) => ({
    ...layer,
    timber: context.material(layer.material, undefined, `${layer.path}.material`),
  }));
  if (edition === 1979)
    context.warn(
      'joint-rules-of-1983',
      'The 1979 draft has no chapter on joints: these are the rules of 1983, with the kmod of 1979.',
    );
  context.assume(
    'joint-factors',
    'The joint takes the kmod and the partial coefficient of its timber, and the lowest density among its layers.',
  );
  remark(joint, climate === 3, context);
  remarkOnTemperature(joint.temperature, context);
  return {
    joint,
    layers,
    rho: layers
      .map(({ timber }) => relativeDensity(timber, context))
      .reduce((a, b) => (b.value < a.value ? b : a))
      .with({ role: 'strength' }),
    kmod,
    gammaM: materialCoefficientFor(
      layers.every(({ timber }) => timber.kind === 'glulam'),
      context,
    ),
    options: context.options(jointOptions),
    context,
  };
}

/** The penetration over that which the full capacity needs, in diameters. Refuses less than half of that. Unverified. */
export function penetrationShare({ joint: { fastener, last }, context }: Design, diameters: number): Term {
  const least = (diameters / 2) * fastener.d.value;
  if (last.t.value < least * (1 - 1e-9)) {
    const message = `found ${shown(last.t.value, context)}. A lateral load needs a penetration of at least ${diameters / 2} diameters, ${shown(least, context)}.`;
    throw new InputError(`${last.path}.t`, message);
  }
  const about = { label: 'factor for short penetration', role: 'geometry', unverified: true } as const;
  return term('k_pen', about)`min(1, ${last.t} / (${diameters} * ${fastener.d}))`;
}
