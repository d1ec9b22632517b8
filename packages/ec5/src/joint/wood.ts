// The layers of timber and panels, and the factors that follow from them.
import { constant, given, type Term, term } from '@timbercodes/calc';
import type { Connection, Layer, PanelKind, PanelLayer, TimberLayer } from '@timbercodes/elements/joint';
import { materialValue, warnIfImplausible } from '@timbercodes/elements/member';
import type { Material, MaterialKind } from '@timbercodes/materials';
import type { Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { type Annex, annexCell, cellTerm } from '../annex.js';
import { creepFactor, durationOf, modificationFactor, type Product, serviceClassOf } from '../duration.js';
import { clause } from './clauses.js';

export interface Wood {
  readonly layer: TimberLayer | PanelLayer;
  readonly kind: MaterialKind | PanelKind;
  readonly values: Material['values'];
  /** The characteristic density. Throws where the material has none. */
  density(): Term;
}

const panelUnits = {
  density: ['rho_k', 'kg/m3'],
  densityMean: ['rho_mean', 'kg/m3'],
  fc90: ['f_c_90_k', 'MPa'],
} as const;

function panelOf(layer: PanelLayer): Wood {
  const path = `${layer.path}.material`;
  const values: Material['values'] = Object.fromEntries(
    Object.entries(panelUnits).flatMap(([name, [symbol, unit]]) => {
      const value = layer.values[name as keyof typeof panelUnits];
      return value === undefined ? [] : [[name, given(symbol, value, `${path}.${name}`, { unit })]];
    }),
  );
  const density = (): Term => {
    if (values.density) return values.density;
    throw new InputError(
      path,
      `needs its characteristic density, such as { kind: ${layer.panel}, density: 450 kg/m3 }.`,
    );
  };
  return { layer, kind: layer.panel, values, density };
}

/** By the place of the layer; nothing for steel. */
export function woodsOf({ layers }: Connection, context: Context): (Wood | undefined)[] {
  return layers.map((layer: Layer): Wood | undefined => {
    if (layer.substance === 'panel') return panelOf(layer);
    if (layer.substance !== 'timber') return undefined;
    const path = `${layer.path}.material`;
    const material = context.material(layer.material, layer.h && { b: layer.t.value, h: layer.h.value }, path);
    warnIfImplausible(material.values.density?.value, [200, 1300], 'kg/m3', `${path}.density`, context);
    return {
      layer,
      kind: material.kind,
      values: material.values,
      density: () => materialValue(material, 'density', path),
    };
  });
}

export const isTimber = (wood: Wood | undefined): wood is Wood & { layer: TimberLayer } =>
  wood?.layer.substance === 'timber';

/** Particleboard and hardboard come in grades that differ too much for one row of Tables 3.1 and 3.2 to serve. */
function productOf({ kind }: Wood): Product | undefined {
  if (kind === 'particleboard' || kind === 'hardboard') return undefined;
  return kind === 'plywood' ? 'EN 636-3' : kind === 'osb' ? 'OSB/3' : 'timber';
}

/** The woods on the two sides of each shear plane; beside steel, the same one twice. */
export function pairsOf(woods: readonly (Wood | undefined)[]): [Wood, Wood][] {
  return woods.slice(1).map((wood, index) => [(woods[index] ?? wood) as Wood, (wood ?? woods[index]) as Wood]);
}

const ofDuration = {
  label: 'factor for duration and moisture',
  clause: clause('2.3.2.1 (2.6)'),
  role: 'duration',
} as const;

export function jointModificationFactor(
  joint: Connection,
  woods: readonly (Wood | undefined)[],
  context: Context,
): Term {
  const [serviceClass, duration] = [serviceClassOf(joint.service), durationOf(joint.duration)];
  const unlisted = woods.find((wood) => wood && !productOf(wood));
  if (unlisted) {
    if (context.overrides('kmod')) return context.factor('kmod', constant('k_mod', 1, 'overridden', ofDuration));
    const message = `is ${unlisted.kind}, whose k_mod goes by its grade. Give factors.kmod, the root of the product of the two materials' values.`;
    throw new InputError(`${unlisted.layer.path}.material`, message);
  }
  const ofPlanes = pairsOf(woods).map((pair) => {
    const [one, other] = pair.map((wood) => modificationFactor(serviceClass, duration, productOf(wood))) as [
      Term,
      Term,
    ];
    return one.value === other.value
      ? one
      : term('k_mod', ofDuration)`sqrt(${one.named('k_mod_1')} * ${other.named('k_mod_2')})`;
  });
  return context.factor(
    'kmod',
    ofPlanes.reduce((a, b) => (b.value < a.value ? b : a)),
  );
}

/** Twice that of the materials, of the shear plane that creeps most; nothing where a material has no k_def. */
export function jointCreepFactor(joint: Connection, woods: readonly (Wood | undefined)[]): Term | undefined {
  if (woods.some((wood) => wood && !productOf(wood))) return undefined;
  const about = { label: 'creep factor of the joint', clause: clause('2.3.2.2 (2.13)'), unverified: true };
  const creep = (wood: Wood): Term => creepFactor(serviceClassOf(joint.service), productOf(wood));
  return pairsOf(woods)
    .map(([one, other]) => term('k_def', about)`2 * sqrt(${creep(one)} * ${creep(other)})`)
    .reduce((a, b) => (b.value > a.value ? b : a));
}

/** The partial factor of every check of a connection, whatever the timber. */
export function connectionFactor(annex: Annex, context: Context): Term {
  const cell = annexCell(annex, 'gammaM.connections', ({ gammaM }) => gammaM?.connections, context);
  return context.factor(
    'gammaM',
    cellTerm('gamma_M', cell, { label: 'partial factor for connections', clause: clause('2.4.1'), role: 'safety' }),
  );
}

/** The partial factor on steel that breaks in tension. */
export function steelFactor(context: Context): Term {
  const about = { label: 'partial factor for steel in tension', role: 'safety', unverified: true } as const;
  return context.factor('gammaM2', constant('gamma_M2', 1.25, 'EN 1993-1-8 Table 2.1', about));
}
