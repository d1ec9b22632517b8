import { type Bar, endForces, type EndValues } from './bar.js';
import { accumulated, type BarLoad, fixedEndForces } from './bar-loads.js';
import { Diagram } from './diagram.js';

/** N > 0 is tension; M > 0 stretches the local -y face; V = dM/dx. */
export interface SectionForces {
  readonly N: number;
  readonly V: number;
  readonly M: number;
}

/** One member under one set of loads. Each diagram runs from the member's start, and is worked out when first read. */
export interface MemberSolution {
  readonly length: number;
  readonly start: SectionForces;
  readonly end: SectionForces;
  readonly axial: Diagram;
  readonly shear: Diagram;
  readonly moment: Diagram;
  /** Displacement towards local -y, the movement of the ends included. */
  readonly deflection: Diagram;
}

export function localForces(bar: Bar, loads: readonly BarLoad[], displacements: EndValues): EndValues {
  const moved = endForces(bar, displacements);
  if (loads.length === 0) return moved;
  return fixedEndForces(bar, loads).map((force, index) => force + (moved[index] as number)) as unknown as EndValues;
}

/** `displacements` are those of the bar's nodes, in its local axes. */
export function memberSolution(bar: Bar, loads: readonly BarLoad[], displacements: EndValues): MemberSolution {
  const { length, member } = bar;
  const [x1, y1, m1, x2, y2, m2] = localForces(bar, loads, displacements);
  let axial: Diagram | undefined, shear: Diagram | undefined, moment: Diagram | undefined;
  let deflection: Diagram | undefined;
  const shearOf = (): Diagram => (shear ??= accumulated(length, y1, loads, ({ y }) => y));
  const momentOf = (): Diagram => (moment ??= shearOf().integral().plus(Diagram.line(length, -m1)));

  function deflectionOf(): Diagram {
    let bent = momentOf()
      .integral()
      .integral()
      .times(-1 / member.EI);
    if (member.GAs) bent = bent.plus(momentOf(), 1 / member.GAs);
    return bent.plus(Diagram.line(length, -displacements[1] - bent.at(0), -displacements[4] - bent.at(length)));
  }

  return {
    length,
    start: { N: 0 - x1, V: y1, M: 0 - m1 },
    end: { N: x2, V: 0 - y2, M: m2 },
    get axial() {
      return (axial ??= accumulated(length, -x1, loads, ({ x }) => -x));
    },
    get shear() {
      return shearOf();
    },
    get moment() {
      return momentOf();
    },
    get deflection() {
      return (deflection ??= deflectionOf());
    },
  };
}
