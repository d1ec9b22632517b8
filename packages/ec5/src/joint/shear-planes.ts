// The lateral capacity of one fastener over all its shear planes (8.1.3, 8.2).
import { constant, least, sum, type Term, term } from '@timbercodes/calc';
import type { Layer } from '@timbercodes/elements/joint';
import { clause, degrees, exceeds } from './clauses.js';
import type { Design } from './design.js';
import { embedmentStrength } from './embedment.js';
import { type LateralMode, type RopeEffect, steelToTimberModes, timberToTimberModes } from './failure-modes.js';
import type { Wood } from './wood.js';

/** A mode, and the layers on the two sides of its shear plane. */
export interface PlaneMode extends LateralMode {
  readonly layers: readonly [Layer, Layer];
}

/** One fastener over all its shear planes, in characteristic values. */
interface OneFastener {
  readonly capacity: Term;
  readonly modes: readonly PlaneMode[];
  /** Those on which the capacity rests. */
  readonly governing: readonly PlaneMode[];
  /** The least of each shear plane; of a plate between thin and thick, the least of each. */
  readonly ofPlanes: readonly PlaneMode[];
}

/** The angle between the force on a fastener and the grain of a layer. */
export type AngleOf = (layer: Layer) => Term;

type Plate = 'thin' | 'thick';

const weakest = <T extends { value: Term }>(modes: readonly T[]): T =>
  modes.reduce((a, b) => (b.value.value < a.value.value ? b : a));
const valuesOf = (modes: readonly LateralMode[]): Term[] => modes.map(({ value }) => value);
const ofPlane = { unit: 'N', label: 'capacity of one fastener in one shear plane', clause: clause('8.2') };
const ofFastener = { unit: 'N', label: 'capacity of one fastener', clause: clause('8.1.3') };

class Planes {
  private readonly strengths = new Map<Wood, Term>();

  constructor(
    private readonly design: Design,
    private readonly angleOf: AngleOf,
    private readonly rope: RopeEffect | undefined,
  ) {}

  private embedment(wood: Wood): Term {
    const strength = this.strengths.get(wood) ?? embedmentStrength(this.design, wood, this.angleOf(wood.layer));
    this.strengths.set(wood, strength);
    return strength;
  }

  private isOuter({ index }: Layer): boolean {
    return index === 0 || index === this.design.woods.length - 1;
  }

  /** The modes of the plane after this layer, as part of a symmetric joint. `plate` says how an outer plate acts. */
  modes(index: number, plate: Plate): PlaneMode[] {
    const { design, rope } = this;
    const layers = design.joint.layers.slice(index, index + 2) as [Layer, Layer];
    const [one, other] = [design.woods[index], design.woods[index + 1]];
    const single = design.woods.length === 2;
    const dowel = { d: design.diameter(), My: design.yieldMoment() };
    const between = (side: Wood, main: Wood): LateralMode[] =>
      timberToTimberModes(
        { ...dowel, fh1: this.embedment(side), fh2: this.embedment(main), t1: side.layer.t, t2: main.layer.t },
        single ? 'single' : 'double',
        rope,
      );

    let modes: LateralMode[];
    if (one && other) {
      // An inner layer is the middle member to each of its neighbours.
      if (this.isOuter(one.layer)) modes = between(one, other);
      else modes = this.isOuter(other.layer) ? between(other, one) : [...between(one, other), ...between(other, one)];
    } else {
      const wood = (one ?? other) as Wood;
      // Symmetry clamps the fastener in a plate that has timber on both sides, however thin it is.
      const acts = this.isOuter(layers[one ? 1 : 0]) ? plate : 'thick';
      const arrangement = single ? acts : this.isOuter(wood.layer) ? 'central' : (`${acts}-outer` as const);
      modes = steelToTimberModes({ ...dowel, fh: this.embedment(wood), t: wood.layer.t }, arrangement, rope);
    }
    return modes.map((mode) => ({ ...mode, layers }));
  }

  /** One plane by itself. */
  plane(index: number, plate: Plate): OneFastener {
    const modes = this.modes(index, plate);
    const governing = [weakest(modes)];
    return { capacity: least('F_v_Rk', valuesOf(modes), ofPlane), modes, governing, ofPlanes: governing };
  }

  /** More than two planes: those in which the fastener stays straight may not be added to the others. */
  all(plate: Plate): OneFastener {
    const planes = this.design.woods.slice(1).map((_, index) => this.modes(index, plate));
    const [straight, bent] = [true, false].map((wanted) => {
      const ofPlanes = planes.map((modes) => modes.filter((mode) => mode.straight === wanted));
      const values = ofPlanes.map((modes, index) =>
        least(`F_${wanted ? 'straight' : 'bent'}_${index + 1}`, valuesOf(modes), ofPlane),
      );
      const about = {
        unit: 'N',
        label: `all shear planes, the fastener ${wanted ? 'straight' : 'bent'}`,
        unverified: true,
      };
      return { value: sum(wanted ? 'F_straight' : 'F_bent', values, about), governing: ofPlanes.map(weakest) };
    }) as [{ value: Term; governing: PlaneMode[] }, { value: Term; governing: PlaneMode[] }];
    const { governing } = weakest([straight, bent]);
    return {
      capacity: least('F_v_Rk_all', [straight.value, bent.value], ofFastener),
      modes: planes.flat(),
      governing,
      ofPlanes: governing,
    };
  }
}

/** 8.2.3 (1): thin up to 0.5 d, thick from d in a close-fitting hole, and linear between. */
function atPlate(design: Design, plate: Layer | undefined, capacityOf: (acts: Plate) => OneFastener): OneFastener {
  if (!plate) return capacityOf('thick');
  const { joint, context } = design;
  const [d, ts] = [design.diameter(), plate.t];
  const thin = capacityOf('thin');
  if (!exceeds(ts.value, d.value / 2)) return thin;
  const thick = capacityOf('thick');
  if (!(joint.closeFit ?? joint.fastener.kind === 'dowel')) {
    if (thick.capacity.value > thin.capacity.value)
      context.assume(
        'loose-holes',
        'The outer steel counts as a thin plate. Holes less than 0.1 d oversize (closeFit: true) would raise the capacity.',
        'closeFit',
      );
    return thin;
  }
  if (joint.closeFit === undefined)
    context.assume('close-fit', 'The holes for the dowels in the steel are less than 0.1 d oversize.', 'closeFit');
  if (!exceeds(d.value, ts.value)) return thick;

  const [low, high] = [thin.capacity.named('F_v_Rk_thin'), thick.capacity.named('F_v_Rk_thick')];
  const about = {
    ...thin.capacity.about,
    clause: clause('8.2.3 (1)'),
    condition: '0.5 d < t < d',
    role: 'strength',
  } as const;
  return {
    capacity: term(thin.capacity.symbol, about)`${low} + (${high} - ${low}) * (2 * ${ts} / ${d} - 1)`,
    modes: [...thin.modes, ...thick.modes],
    governing: [...thin.governing, ...thick.governing],
    ofPlanes: [...thin.ofPlanes, ...thick.ofPlanes],
  };
}

function ofOneShank(design: Design, planes: Planes): OneFastener {
  const { first, last, planes: count } = design.joint;
  const plateOf = (...layers: Layer[]): Layer | undefined =>
    layers.filter(({ substance }) => substance === 'steel').sort((a, b) => a.t.value - b.t.value)[0];
  if (count.value === 1) return atPlate(design, plateOf(first, last), (acts) => planes.plane(0, acts));
  if (count.value > 2) return atPlate(design, plateOf(first, last), (acts) => planes.all(acts));

  // Unlike sides: the symmetric joint of the weaker.
  const sides = [first, last].map((outer, index) =>
    atPlate(design, plateOf(outer), (acts) => planes.plane(index, acts)),
  );
  const weaker = sides.reduce((a, b) => (b.capacity.value < a.capacity.value ? b : a));
  return {
    ...weaker,
    capacity: term('F_v_Rk_all', ofFastener)`${count} * ${weaker.capacity}`,
    ofPlanes: sides.flatMap(({ ofPlanes }) => ofPlanes),
  };
}

function crownFactor({ joint, context }: Design): Term {
  const { crownAngle } = joint.fastener;
  if (!crownAngle)
    context.assume('crown-angle', 'The crowns of the staples lie along the grain.', 'fastener.crownAngle');
  const skew = exceeds(degrees(crownAngle?.value ?? 0), 30);
  const about = {
    label: 'factor for the direction of the crown',
    clause: clause('8.4 (5)'),
    role: 'geometry',
    unverified: true,
  } as const;
  return constant('k_crown', skew ? 1 : 0.7, `crown at ${skew ? 'more than' : 'up to'} 30° to the grain`, about);
}

export function oneFastener(design: Design, angleOf: AngleOf, rope: RopeEffect | undefined): OneFastener {
  const shank = ofOneShank(design, new Planes(design, angleOf, rope));
  if (design.family !== 'staple') return shank;
  const about = { unit: 'N', label: 'capacity of one staple, as two nails', clause: clause('8.4 (5)') };
  return { ...shank, capacity: term('F_v_Rk_staple', about)`2 * ${crownFactor(design)} * ${shank.capacity}` };
}
