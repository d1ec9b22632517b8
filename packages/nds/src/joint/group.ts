import { type Annotation, constant, given, sumOfProducts, type Term, term } from '@timbercodes/calc';
import { type Layer, timberLayers } from '@timbercodes/elements/joint';
import { materialValue } from '@timbercodes/elements/member';
import { NotChecked } from '@timbercodes/profile';
import { aboutGroupAction, groupActionFactor } from '../factors/dowel.js';
import { psi } from '../us-units.js';
import { fullSpacing, leastRowSpacing } from './distances.js';
import { isLarge } from './fastener.js';
import { isMain, isWood, type Joint } from './joint.js';

/** The spacing in a row: as given, else the full one. */
export const spacingInRow = (joint: Joint): Term => joint.connection.layout.a1 ?? fullSpacing(joint);

/** The distance between rows: as given, else the least allowed. */
export function spacingOfRows(joint: Joint): Term {
  const { connection, conditions } = joint;
  const { a2, rows } = connection.layout;
  if (a2) return a2;
  if (rows.value > 1) conditions.context.assume('row-spacing', 'The rows are as close as the NDS allows.', 'layout.a2');
  return timberLayers(connection)
    .map((layer) => leastRowSpacing(joint, layer))
    .reduce((a, b) => (b.value > a.value ? b : a), connection.fastener.d);
}

function modulus({ materials }: Joint, layer: Layer): Term {
  const path = `${layer.path}.material`;
  const material = materials.get(layer);
  if (material) return materialValue(material, 'E', path);
  if (layer.substance === 'steel') return constant('E_steel', 30e6 * psi, 'steel, 30,000,000 psi', { unit: 'MPa' });
  if (layer.substance === 'panel' && layer.values.E) return given('E', layer.values.E, `${path}.E`, { unit: 'MPa' });
  throw new NotChecked(`Group action needs the stiffness of the ${layer.substance}; give factors.Cg.`, path);
}

const aboutWidth: Annotation = { unit: 'mm', label: 'width that counts for group action', clause: 'NDS 11.3.6.3' };

function width(joint: Joint, layer: Layer): Term {
  const { rows } = joint.connection.layout;
  const { d } = joint.connection.fastener;
  const across = layer.angle.value > Math.PI / 4 + 1e-9;
  if (!across && layer.h) return layer.h;
  if (!across) {
    const message = 'For group action a layer without h is taken as only 3 D wider than the group. Give h.';
    joint.conditions.context.assume('layer-width', message, 'layers');
  }
  if (rows.value === 1) return term('h_g', aboutWidth)`3 * ${d}`;
  const group = term('h_rows', aboutWidth)`(${rows} - 1) * ${spacingOfRows(joint)}`;
  return across ? group : term('h_g', aboutWidth)`${group} + 3 * ${d}`;
}

function stiffness(joint: Joint, symbol: string, layers: readonly Layer[]): Term {
  const pairs = layers.map((layer): [Term, Term] => [
    modulus(joint, layer),
    term('A', { unit: 'mm2', label: 'gross area' })`${layer.t} * ${width(joint, layer)}`,
  ]);
  return sumOfProducts(symbol, pairs, { unit: 'N', label: 'axial stiffness' });
}

/** C_g of the joint's rows (11.3.6), or its override. */
export function groupFactor(joint: Joint): Term {
  const { fastener, layers, layout } = joint.connection;
  const { context } = joint.conditions;
  const unity = (why: string): Term => context.factor('Cg', constant('C_g', 1, why, aboutGroupAction));
  if (!isLarge(fastener)) return unity('a fastener under 1/4 in');
  if (layout.perRow.value === 1 || context.overrides('Cg')) return unity('one fastener in a row');
  const sides = layers.filter((layer) => !isMain(layer));
  return groupActionFactor({
    count: layout.perRow,
    diameter: fastener.d,
    spacing: spacingInRow(joint),
    mainStiffness: stiffness(joint, 'EA_m', layers.filter(isMain)),
    sideStiffness: stiffness(joint, 'EA_s', sides),
    steel: !layers.every(isWood),
  });
}
