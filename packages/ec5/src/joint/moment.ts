// A group under moment, by the elastic method. Eurocode 5 has no rule of its own for the distribution.
import { analysed, constant, greatest, sum, type Term, term } from '@timbercodes/calc';
import { elasticDistribution, type FastenerForce, polarMoment, shearWithinGroup } from '@timbercodes/connections';
import { foldedAngle, type JointVerdict, type Layer, leadingLayer } from '@timbercodes/elements/joint';
import { type Listing, ratio } from '@timbercodes/profile';
import { clause, degrees } from './clauses.js';
import type { Design } from './design.js';
import { type Carrier, carriersOf, effectiveIn, lateralClause, total } from './lateral.js';
import { grainOf, placedRowsIn, placesIn } from './rows.js';
import type { AngleOf } from './shear-planes.js';

const inRadians = { unit: 'rad' };

/** The forces on the fasteners, x along the grain of the layer with the least angle. */
export function groupForces({ joint }: Design): FastenerForce[] {
  const none = (symbol: string): Term => constant(symbol, 0, 'none is given', { unit: 'N' });
  const { lateral = none('F_v_Ed'), transverse = none('F_t_Ed'), moment = 0 } = joint.forces;
  const direction = leadingLayer(joint)?.direction ?? 0;
  if (direction === 0)
    return elasticDistribution(joint.layout.positions ?? [], { N: lateral, V: transverse, M: moment });
  const theta = analysed('theta', direction, 'from the x axis to the lateral force', inRadians);
  const N = term('N', {
    unit: 'N',
    label: 'force along x',
  })`${lateral} * cos(${theta}) - ${transverse} * sin(${theta})`;
  const V = term('V', {
    unit: 'N',
    label: 'force along z',
  })`${lateral} * sin(${theta}) + ${transverse} * cos(${theta})`;
  return elasticDistribution(joint.layout.positions ?? [], { N, V, M: moment });
}

/** The angles to each grain of a force that lies at `direction` to x. */
const anglesOf =
  (design: Design, direction: number, what: string): AngleOf =>
  (layer) =>
    analysed(
      `alpha_${layer.index + 1}`,
      foldedAngle(direction - grainOf(design, layer)),
      `between ${what} and the grain of layer ${layer.index + 1}`,
      inRadians,
    );

/** The part of a fastener's force along a grain that lies at `grain` to x. */
function alongGrain({ Fx, Fz }: FastenerForce, grain: number): Term {
  if (grain === 0) return Fx;
  const phi = analysed('phi', grain, 'from the x axis to the grain', inRadians);
  return term(`${Fx.symbol}_grain`, { unit: 'N' })`${Fx} * cos(${phi}) + ${Fz} * sin(${phi})`;
}

/** The greatest shear force that the group puts into the member to which a layer belongs. */
export function shearInGroup(design: Design, layer: Layer, forces: readonly FastenerForce[]): Term {
  const grain = grainOf(design, layer);
  const across = placesIn(design, layer).map(({ x }, index) => {
    const { Fx, Fz } = forces[index] as FastenerForce;
    return { x, Fz: Fz.value * Math.cos(grain) - Fx.value * Math.sin(grain) };
  });
  const about = { unit: 'N', label: 'shear force within the group', role: 'loads' } as const;
  const within = analysed(
    'V_group',
    shearWithinGroup(across),
    `forces across the grain of layer ${layer.index + 1}, gathered along it`,
    about,
  );
  const { shear } = design.joint.forces;
  return shear ? greatest('V_max', [within, shear], about) : within;
}

interface Part extends Pick<JointVerdict, 'modes' | 'governing' | 'location'> {
  readonly demand: Term;
  readonly capacity: Term;
}

function partOf(
  design: Design,
  carriers: readonly Carrier[],
  angleOf: AngleOf,
  scale: (one: Term, carrier: Carrier) => Term,
): Omit<Part, 'demand'> {
  const ones = carriers.map((carrier) => ({ carrier, ...carrier.at(angleOf) }));
  const characteristic = total(
    'F_v_Rk_total',
    ones.map(({ capacity, carrier }) => scale(capacity, carrier)),
    'connectors and bolts together',
  );
  return {
    capacity: design.factored('F_v_Rd', characteristic),
    modes: ones.flatMap(({ modes }) => modes),
    governing: ones.flatMap(({ governing }) => governing),
  };
}

/** Each row must carry the sum of its forces along the grain with its effective number (8.1.2). */
function rowParts(design: Design, carriers: readonly Carrier[], forces: readonly FastenerForce[]): Part[] {
  return design.timbers.flatMap(({ layer }) => {
    const grain = grainOf(design, layer);
    const angleOf = anglesOf(design, grain, 'the row');
    return placedRowsIn(design, layer).map((row, index): Part => {
      const gathered = sum(
        'F_row_sum',
        row.members.map((member) => alongGrain(forces[member] as FastenerForce, grain)),
        { unit: 'N' },
      );
      const ofRow = (one: Term, { rowRule }: Carrier): Term =>
        term('F_v_Rk_row', {
          unit: 'N',
          label: 'capacity of the row',
          clause: clause('8.1.2 (8.1)'),
        })`${effectiveIn(row, rowRule, angleOf(layer))} * ${one}`;
      return {
        ...partOf(design, carriers, angleOf, ofRow),
        demand: term('F_row', { unit: 'N', label: 'force along the grain on the row' })`abs(${gathered})`,
        location: `row ${index + 1} of layer ${layer.index + 1}`,
      };
    });
  });
}

const shareOf = ({ demand, capacity }: Part): number => demand.value / capacity.value;
const worstOf = (parts: readonly Part[]): Part =>
  parts.reduce((a, b) => (shareOf(b) > shareOf(a) * (1 + 1e-12) ? b : a));

function forceTable(
  fasteners: readonly { x: number; z: number; force: number; direction: number; capacity: number }[],
): Listing {
  return {
    type: 'table',
    title: 'Forces on the fasteners',
    columns: [
      { label: 'fastener' },
      { label: 'x', unit: 'mm' },
      { label: 'z', unit: 'mm' },
      { label: 'force', unit: 'N' },
      { label: 'angle to x, degrees' },
      { label: 'capacity', unit: 'N' },
    ],
    rows: fasteners.map(({ x, z, force, direction, capacity }, index) => [
      String(index + 1),
      x,
      z,
      force,
      degrees(direction),
      capacity,
    ]),
  };
}

/** The capacity is the moment at which the first fastener or row fails, all forces growing in proportion. */
export function momentVerdict(design: Design, forces: readonly FastenerForce[]): JointVerdict {
  const { layout, forces: loads } = design.joint;
  const carriers = carriersOf(design);
  const directionOf = ({ Fx, Fz }: FastenerForce): number => Math.atan2(Fz.value, Fx.value);
  const singles = forces.map((force, index): Part => {
    const location = `fastener ${index + 1}`;
    return {
      ...partOf(design, carriers, anglesOf(design, directionOf(force), `the force on ${location}`), (one) => one),
      demand: force.F,
      location,
    };
  });
  const rows = rowParts(design, carriers, forces);
  const worst = rows.length > 0 ? [worstOf(singles), worstOf(rows)] : [worstOf(singles)];
  const shares = worst.map(
    ({ demand, capacity, location }, index) =>
      term(index ? 'eta_row' : 'eta_fastener', { label: `utilisation of ${location}` })`${demand} / ${capacity}`,
  );
  const share = greatest('eta_group', shares, { label: 'utilisation of the group' });

  const applied = loads.moment?.value ? loads.moment : (loads.transverse as Term);
  const demand = term(`${applied.symbol}_abs`, { unit: applied.unit, role: 'loads' })`abs(${applied})`;
  const capacity = term(applied === loads.moment ? 'M_Rd' : 'F_t_Rd', {
    unit: applied.unit,
    label: 'capacity, with the other forces in proportion',
  })`${demand} / ${share}`;
  const fasteners = forces.map((force, index) => ({
    x: force.x,
    z: force.z,
    force: force.F.value,
    direction: directionOf(force),
    capacity: (singles[index] as Part).capacity.value,
  }));
  const { modes, governing, location } = worstOf(worst);
  return {
    ...ratio(demand, capacity, `${lateralClause(design)}, elastic distribution`),
    modes,
    governing,
    location,
    details: {
      polarMoment: polarMoment(layout.positions ?? []).value,
      fasteners,
      largestRowForce: Math.max(0, ...rows.map((row) => row.demand.value)),
    },
    tables: [forceTable(fasteners)],
  };
}
