// Split rings and shear plates (8.9) and toothed plates (8.10): one connector on each bolt in each shear plane.
import { constant, least, type Term, term } from '@timbercodes/calc';
import { hankinsonByRatio } from '@timbercodes/connections';
import type { Connector, FailureMode } from '@timbercodes/elements/joint';
import { NotChecked } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { clause, degrees, exceeds } from './clauses.js';
import type { Design } from './design.js';
import type { AngleOf } from './shear-planes.js';
import type { Wood } from './wood.js';

// EN 912, from memory.
const singleSided = ['C2', 'C4', 'C7', 'C9', 'C11'];

export function refuseMisusedConnector(
  { joint, hasSteel, woods, context }: Design,
  { kind, type, dc }: Connector,
): void {
  if (kind !== 'toothed-plate' && exceeds(dc.value, 200))
    throw new InputError(
      'connector.dc',
      `found ${+dc.value.toFixed(1)} mm. Eurocode 5 covers split rings and shear plates up to 200 mm.`,
    );
  if (hasSteel && (kind === 'split-ring' || (type && !singleSided.includes(type))))
    throw new InputError(
      'connector',
      `bites into both members, so it cannot lie against steel. Use a shear-plate, or a toothed plate of type ${singleSided.join(', ')}.`,
    );
  if (hasSteel && type)
    context.assume(
      'single-sided-plate',
      `Type ${type} has teeth on one side only. This is unverified: confirm it with the maker.`,
      'connector.type',
    );
  const panel = woods.find((wood) => wood?.layer.substance === 'panel');
  if (panel) throw new NotChecked('Eurocode 5 has no rules for connectors in panels.', panel.layer.path);
  if (joint.layers.some(({ a3t, a3c }) => a3t ?? a3c))
    context.warn(
      'connector-end-distance',
      'Printings of Eurocode 5 differ on the end distances of connectors; 2 dc is asked of every loaded end. Check them against your copy.',
      'layout.a3t',
    );
}

const factor = (label: string, equation: string, empirical = false) => ({ label, clause: clause(equation), empirical });
const force = (label: string, equation: string) =>
  ({ unit: 'N', label, clause: clause(equation), role: 'strength', empirical: true }) as const;

/** k_1 and k_3, each from the layer that gives the least. */
function memberFactors({ joint, timbers }: Design, { kind, he }: Connector): { k1: Term; k3: Term } {
  const toothed = kind === 'toothed-plate';
  const depths = timbers.map(
    ({ layer }) =>
      term(`k_1_${layer.index + 1}`)`${layer.t} / (${layer === joint.first || layer === joint.last ? 3 : 5} * ${he})`,
  );
  const rho = timbers.map((wood) => wood.density()).reduce((a, b) => (b.value < a.value ? b : a));
  return {
    k1: least('k_1', [1, ...depths], factor('factor for thickness', toothed ? '8.10 (8.73)' : '8.9 (8.62)')),
    k3: term(
      'k_3',
      factor('factor for density', toothed ? '8.10 (8.78)' : '8.9 (8.65)', true),
    )`min(${toothed ? 1.5 : 1.75}, ${rho} / 350)`,
  };
}

/** The two modes of (8.61) in one layer, at its angle. */
function ringModes(design: Design, connector: Connector, { layer }: Wood, angle: Term): FailureMode[] {
  const { layout, forces } = design.joint;
  const { dc, he } = connector;
  const { k1, k3 } = memberFactors(design, connector);
  const alone = layout.count.value === 1;
  const towardsEnd = !exceeds(degrees(angle.value), 30);
  const loadedEnd =
    (forces.moment ?? forces.reversed)
      ? [layer.a3t, layer.a3c].sort((a, b) => (a?.value ?? Infinity) - (b?.value ?? Infinity))[0]
      : layer.a3t;
  const ofEnd = factor('factor for the loaded end', '8.9 (8.63)');
  const k2 =
    towardsEnd && loadedEnd
      ? term('k_2', ofEnd)`min(${alone ? 1.25 : 1}, ${loadedEnd} / (2 * ${dc}))`
      : constant('k_2', 1, 'no loaded end is near', ofEnd);
  const k4 = constant(
    'k_4',
    design.hasSteel ? 1.1 : 1,
    design.hasSteel ? 'steel to timber' : 'timber to timber',
    factor('factor for the materials joined', '8.9 (8.66)'),
  );
  const k90 = term('k_90', factor('ratio along to across the grain', '8.9 (8.68)', true))`1.3 + 0.001 * ${dc}`;

  const mode = (letter: string, mechanism: string, along: Term): FailureMode => ({
    letter,
    mechanism,
    value:
      angle.value === 0
        ? along
        : hankinsonByRatio(along, k90, angle).with(
            { clause: clause('8.9 (8.67)'), role: 'strength' },
            `F_v_alpha_${letter}`,
          ),
  });
  const [shearing, bearing] = ['shear of the timber before the connector', 'embedment of the connector'];
  const embedment = mode(
    'b',
    bearing,
    term('F_v_0_b', force(bearing, '8.9 (8.61)'))`${k1} * ${k3} * ${he} * 31.5 * ${dc}`,
  );
  if (alone && towardsEnd && !loadedEnd && layer.a3c)
    return [
      {
        ...embedment,
        value: embedment.value.with({ condition: 'one connector at an unloaded end', unverified: true }),
      },
    ];
  return [
    mode('a', shearing, term('F_v_0_a', force(shearing, '8.9 (8.61)'))`${k1} * ${k2} * ${k3} * ${k4} * 35 * ${dc}^1.5`),
    embedment,
  ];
}

function toothedMode(design: Design, connector: Connector): FailureMode {
  const { type = '', dc } = connector;
  const { k1, k3 } = memberFactors(design, connector);
  const spiked = type === 'C10' || type === 'C11';
  const end = term('a_3_t_ref', {
    unit: 'mm',
    clause: clause(spiked ? '8.10 (8.77)' : '8.10 (8.75)'),
    empirical: true,
  })`
    max(${spiked ? 1.5 : 1.1} * ${dc}, 7 * ${design.joint.fastener.d}, 80)`;
  const k2 = term(
    'k_2',
    factor('factor for the end distance', spiked ? '8.10 (8.76)' : '8.10 (8.74)'),
  )`min(1, ${end} / (${spiked ? 2 : 1.5} * ${dc}))`;
  const mechanism = 'embedment of the toothed plate';
  return {
    letter: type,
    mechanism,
    value: term(
      'F_v_Rk_plate',
      force(mechanism, '8.10 (8.72)'),
    )`${spiked ? 25 : 18} * ${k1} * ${k2} * ${k3} * ${dc}^1.5`,
  };
}

/** The connectors on one bolt, in characteristic values and without the bolt. */
export function connectorsOnOneBolt(
  design: Design,
  connector: Connector,
  angleOf: AngleOf,
): { capacity: Term; modes: FailureMode[]; governing: FailureMode[] } {
  const modes =
    connector.kind === 'toothed-plate'
      ? [toothedMode(design, connector)]
      : design.timbers.flatMap((wood) => ringModes(design, connector, wood, angleOf(wood.layer)));
  const governing = modes.reduce((a, b) => (b.value.value < a.value.value ? b : a));
  const capacity = term('F_v_Rk_connectors', {
    unit: 'N',
    label: 'capacity of the connectors on one bolt',
  })`${design.joint.planes} * ${governing.value}`;
  return { capacity, modes, governing: [governing] };
}
