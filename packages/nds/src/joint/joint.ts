import { assumed, given, type Term } from '@timbercodes/calc';
import type { Connection, Layer, PanelLayer, TimberLayer } from '@timbercodes/elements/joint';
import { materialValue } from '@timbercodes/elements/member';
import type { Material } from '@timbercodes/materials';
import { NotChecked } from '@timbercodes/profile';
import type { Conditions } from '../member/conditions.js';
import type { JointOptions } from './options.js';

/** A joint with all that its rules read. */
export interface Joint {
  readonly connection: Connection;
  readonly conditions: Conditions;
  readonly options: JointOptions;
  /** The material of each layer of timber. */
  readonly materials: ReadonlyMap<Layer, Material>;
}

export const isWood = (layer: Layer): layer is TimberLayer | PanelLayer =>
  layer.substance === 'timber' || layer.substance === 'panel';

/** The main member is the second layer, of two or of three, and every other one after it. */
export const isMain = ({ index }: Layer): boolean => index % 2 === 1;

const aboutGravity = { label: 'specific gravity, oven-dry', clause: 'NDS Table 12.3.3B' };

function panelGravity({ panel, values, path }: PanelLayer): Term {
  if (values.specificGravity) return given('G', values.specificGravity, `${path}.material.specificGravity`);
  if (panel === 'osb') return assumed('G', 0.5, 'OSB has a specific gravity of 0.50.', aboutGravity);
  if (panel !== 'plywood') throw new NotChecked(`The NDS has no values for ${panel}.`, `${path}.material`);
  const source = 'The plywood has a specific gravity of 0.42; Structural I has 0.50.';
  return assumed('G', 0.42, source, aboutGravity);
}

/** G of a layer of wood. */
export function specificGravity({ materials, conditions }: Joint, layer: TimberLayer | PanelLayer): Term {
  const path = `${layer.path}.material`;
  const material = materials.get(layer);
  const G = material ? materialValue(material, 'specificGravity', path) : panelGravity(layer as PanelLayer);
  if (G.value < 0.31 || G.value > 0.73) {
    const message = `G = ${Number(G.value.toFixed(3))} lies outside NDS Table 12.3.3, which runs from 0.31 to 0.73.`;
    conditions.context.warn('specific-gravity-range', message, path);
  }
  return G;
}
