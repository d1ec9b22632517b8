// From the fields of a job to what the rules of a code see. Whatever no code could make sense of is refused here.
import { assumed, constant, given, type Term } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { givenLength } from '../member/index.js';
import { fastenerOf } from './fastener.js';
import {
  type ForceFields,
  type Joint,
  type LayerFields,
  type LayoutFields,
  panelKinds,
  type PanelFields,
} from './joint.js';
import { foldedAngle } from './layers.js';
import { layoutOf } from './layout.js';
import type { Connection, Connector, Fastener, JointForces, Layer, PanelKind } from './parts.js';

const isPanel = (material: LayerFields['material']): material is PanelFields =>
  typeof material === 'object' && panelKinds.includes(material.kind as PanelKind);

function layerOf(fields: LayerFields, index: number, layout: LayoutFields): Layer {
  const path = `layers[${index}]`;
  const number = index + 1;
  const { material, h, he } = fields;
  if (h !== undefined && he !== undefined && he >= h)
    throw new InputError(
      `${path}.he`,
      `found ${+he.toFixed(1)} mm. It runs from the loaded edge to the farthest fastener, so it must be less than h, ${+h.toFixed(1)} mm.`,
    );
  const distance = (name: 'a3t' | 'a3c' | 'a4t' | 'a4c'): Term | undefined =>
    givenLength(`a_${name[1]}_${name[2]}`, fields[name] ?? layout[name], `${fields[name] ? path : 'layout'}.${name}`);
  const about = { unit: 'rad', label: 'angle between load and grain' };
  const base = {
    index,
    path,
    t: given(`t_${number}`, fields.t, `${path}.t`, { unit: 'mm', label: `thickness of layer ${number}` }),
    angle: constant(`alpha_${number}`, 0, 'no grain', about),
    direction: 0,
    h: givenLength('h', h, `${path}.h`),
    he: givenLength('h_e', he, `${path}.he`),
    a3t: distance('a3t'),
    a3c: distance('a3c'),
    a4t: distance('a4t'),
    a4c: distance('a4c'),
  };

  if (isPanel(material)) {
    const { kind, ...values } = material;
    return { ...base, substance: 'panel', panel: kind, values };
  }
  const word = typeof material === 'string' ? material.trim().toLowerCase() : '';
  if (word === 'steel' || word === 'concrete') return { ...base, substance: word };
  const panel = panelKinds.find((kind) => kind === word.replace(/^osb\/?[34]$/, 'osb'));
  if (panel) return { ...base, substance: 'panel', panel, values: {} };

  const direction = fields.angle ?? 0;
  const angle =
    fields.angle === undefined
      ? assumed(`alpha_${number}`, 0, 'A layer that gives no angle is loaded along its grain.', about)
      : given(`alpha_${number}`, foldedAngle(direction), `${path}.angle`, about);
  return { ...base, substance: 'timber', material, angle, direction };
}

const isHard = ({ substance }: Layer): boolean => substance === 'steel' || substance === 'concrete';

function refuseImpossibleStack(layers: readonly Layer[], fastener: Fastener, length: number | undefined): void {
  const touching = layers.find((layer, index) => index > 0 && isHard(layer) && isHard(layers[index - 1] as Layer));
  if (touching)
    throw new InputError(
      touching.path,
      `is ${touching.substance} against another hard layer. Each shear plane needs timber or a panel on one side.`,
    );

  const slope = Math.sin(fastener.inclination?.value ?? Math.PI / 2);
  const along = ({ t }: Layer): number => t.value / slope;
  const total = layers.reduce((sofar, layer) => sofar + along(layer), 0);
  if (length !== undefined && total > length * 1.005)
    throw new InputError(
      'layers',
      `add up to ${+total.toFixed(1)} mm along a fastener that is ${+length.toFixed(1)} mm long. The last t is the penetration, not the thickness of that member.`,
    );
  if (fastener.threadHead && layers[0]?.substance === 'steel')
    throw new InputError('fastener.threadHead', 'is thread in timber, but the first layer is steel. Leave it out.');
}

function forcesOf({ lateral, axial, shear, moment, transverse, reversed }: ForceFields): JointForces {
  if ((lateral ?? axial ?? moment) === undefined)
    throw new InputError(
      'forces',
      'gives nothing to check. Give lateral, axial or moment, such as { lateral: 40 kN }.',
    );
  if (transverse && moment === undefined)
    throw new InputError(
      'forces.transverse',
      'belongs with a moment. Without one, give the resultant as lateral, and its angle to the grain on each layer.',
    );
  if (reversed && (moment || lateral === undefined))
    throw new InputError(
      'forces.reversed',
      'belongs with a lateral force and no moment. Check a reversed moment as a joint of its own.',
    );
  const grouped = Boolean(moment || transverse);
  if (lateral !== undefined && lateral < 0 && !grouped)
    throw new InputError('forces.lateral', 'is negative. Give its size; a3t and a3c say which end is the loaded one.');
  const force = (
    symbol: string,
    value: number | undefined,
    name: string,
    label: string,
    unit = 'N',
  ): Term | undefined =>
    value === undefined ? undefined : given(symbol, value, `forces.${name}`, { unit, label, role: 'loads' });
  const pulling = axial !== undefined && axial > 0;
  return {
    lateral: force(
      'F_v_Ed',
      pulling && !grouped ? lateral || undefined : (lateral ?? (moment === undefined ? undefined : 0)),
      'lateral',
      'lateral force',
    ),
    axial: force('F_ax_Ed', pulling ? axial : undefined, 'axial', 'axial force'),
    shear: force('V_Ed', shear && Math.abs(shear), 'shear', 'shear force beside the joint'),
    moment: force('M_Ed', grouped ? moment : undefined, 'moment', 'moment on the group', 'N*mm'),
    transverse: force('F_t_Ed', transverse || undefined, 'transverse', 'transverse force'),
    reversed: force('F_rev_Ed', reversed ? Math.abs(reversed) : undefined, 'reversed', 'lateral force the other way'),
  };
}

function connectorOf({ connector }: Joint, { kind: fastener, d }: Fastener): Connector | undefined {
  if (!connector) return undefined;
  const { kind, type, dc, he } = connector;
  if (fastener !== 'bolt')
    throw new InputError('connector', `needs a bolt to hold the joint together, but the fastener is a ${fastener}.`);
  if ((kind === 'toothed-plate') !== (type !== undefined))
    throw new InputError(
      'connector.type',
      type
        ? `belongs to a toothed plate, not to a ${kind}.`
        : 'is missing. Give the type of the toothed plate, C1 to C11.',
    );
  if (dc <= d.value)
    throw new InputError('connector.dc', `found ${dc} mm. Give the connector's diameter, which is above the bolt's.`);
  return {
    kind,
    type,
    dc: given('d_c', dc, 'connector.dc', { unit: 'mm', label: 'diameter of the connector' }),
    he: given('h_e', he, 'connector.he', { unit: 'mm', label: 'embedded depth of the connector' }),
  };
}

export function connectionOf(element: Joint): Connection {
  const { fastener, length } = fastenerOf(element.fastener);
  const layers = element.layers.map((layer, index) => layerOf(layer, index, element.layout ?? {}));
  refuseImpossibleStack(layers, fastener, length);
  const layout = layoutOf(element.layout ?? {}, fastener.d.value);
  const forces = forcesOf(element.forces);
  if (forces.moment && (layout.count.value < 2 || !layout.positions))
    throw new InputError(
      'layout',
      'must place two or more fasteners to carry a moment. Give rows and perRow with a1 and a2, circles, or points.',
    );
  const { service, duration, temperature, predrilled, closeFit, endGrain, green } = element;
  return {
    fastener,
    layers,
    first: layers[0] as Layer,
    last: layers.at(-1) as Layer,
    planes: given('n_planes', layers.length - 1, 'layers', { label: 'shear planes', role: 'geometry' }),
    layout,
    connector: connectorOf(element, fastener),
    forces,
    service,
    duration,
    temperature,
    predrilled,
    closeFit,
    endGrain,
    green,
  };
}
