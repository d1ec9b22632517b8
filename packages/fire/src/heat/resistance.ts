import { requireSize } from '../require-size.js';
import type { Face } from '../residual-section.js';
import { type Curve, valueAt } from './curve.js';
import type { TemperatureField } from './heating.js';
import { tributaryWidths } from './mesh.js';

/** Strength and stiffness along the grain against temperature, as shares of the cold values. */
export interface Softening {
  readonly tension: Curve;
  readonly compression: Curve;
  readonly modulusInTension: Curve;
  readonly modulusInCompression: Curve;
}

interface Fibre {
  /** From the face that distances are measured from. */
  readonly distance: number;
  readonly area: number;
  readonly temperature: number;
}

/** The nodes at which a property has not fallen to zero. */
function fibresOf({ x, y, temperatures }: TemperatureField, curve: Curve, from: Face = 'bottom'): Fibre[] {
  const [widths, heights] = [tributaryWidths(x), tributaryWidths(y)];
  const [b, h] = [x.at(-1) as number, y.at(-1) as number];
  const fibres: Fibre[] = [];
  temperatures.forEach((temperature, node) => {
    if (valueAt(curve, temperature) <= 0) return;
    const [i, j] = [node % x.length, Math.floor(node / x.length)];
    const [atX, atY] = [x[i] as number, y[j] as number];
    const distance = from === 'bottom' ? atY : from === 'top' ? h - atY : from === 'left' ? atX : b - atX;
    fibres.push({ distance, area: (widths[i] as number) * (heights[j] as number), temperature });
  });
  return fibres;
}

const total = <T>(items: readonly T[], of: (item: T) => number): number =>
  items.reduce((sum, item) => sum + of(item), 0);

/** The area in mm² with each fibre weighted by a property's share. Times a cold strength, it is the plastic resistance. */
export function effectiveArea(field: TemperatureField, share: Curve): number {
  return total(fibresOf(field, share), ({ area, temperature }) => area * valueAt(share, temperature));
}

/** The second moment in mm⁴, weighted likewise, about its own centroid. About `y` the depth bends. */
export function effectiveSecondMoment(field: TemperatureField, share: Curve, axis: 'y' | 'z'): number {
  const fibres = fibresOf(field, share, axis === 'y' ? 'bottom' : 'left');
  const weight = ({ area, temperature }: Fibre): number => area * valueAt(share, temperature);
  const centroid = total(fibres, (fibre) => weight(fibre) * fibre.distance) / total(fibres, weight);
  return total(fibres, (fibre) => weight(fibre) * (fibre.distance - centroid) ** 2);
}

/** The greatest pull in N under an even strain, of brittle fibres whose cold strength is `strength` MPa. */
export function tensileResistance(field: TemperatureField, softening: Softening, strength: number): number {
  requireSize('strength', strength);
  const fibres = fibresOf(field, softening.modulusInTension).map(({ area, temperature }) => {
    const modulus = valueAt(softening.modulusInTension, temperature);
    return { stiffness: modulus * area, breaksAt: (strength * valueAt(softening.tension, temperature)) / modulus };
  });
  let [unbroken, greatest] = [0, 0];
  for (const { stiffness, breaksAt } of fibres.sort((one, other) => other.breaksAt - one.breaksAt)) {
    unbroken += stiffness;
    greatest = Math.max(greatest, unbroken * breaksAt);
  }
  return greatest;
}

/**
 * The greatest moment in N·mm that stretches one face. Sections stay plane; fibres yield in compression and break in
 * tension, at cold strengths in MPa. A hot fibre may break before the section does, so breaking is followed past the peak.
 */
export function bendingResistance(
  field: TemperatureField,
  softening: Softening,
  strength: { readonly tension: number; readonly compression: number },
  stretched: Face = 'bottom',
): number {
  const [ft, fc] = [requireSize('tension', strength.tension), requireSize('compression', strength.compression)];
  // Strains are kept multiplied by the cold modulus, which cancels.
  const fibres = fibresOf(field, softening.modulusInTension, stretched).map(({ distance, area, temperature }) => {
    const modulus = valueAt(softening.modulusInTension, temperature);
    return {
      distance,
      pull: area * modulus,
      push: area * valueAt(softening.modulusInCompression, temperature),
      yields: area * fc * valueAt(softening.compression, temperature),
      breaksAt: (ft * valueAt(softening.tension, temperature)) / modulus,
    };
  });
  const furthest = fibres.reduce((most, { distance }) => Math.max(most, distance), 0);

  /** With the neutral axis here, the section at the curvature that breaks the next fibre. */
  function atBreaking(neutral: number): { curvature: number; force: number; moment: number } {
    let [curvature, force, moment] = [Infinity, 0, 0];
    for (const { distance, pull, breaksAt } of fibres) {
      if (pull > 0 && distance < neutral) curvature = Math.min(curvature, breaksAt / (neutral - distance));
    }
    if (curvature === Infinity) return { curvature, force: -1, moment: 0 };
    for (const { distance, pull, push, yields } of fibres) {
      const strain = curvature * (neutral - distance);
      const carried = strain > 0 ? pull * strain : Math.max(push * strain, -yields);
      force += carried;
      moment += carried * (neutral - distance);
    }
    return { curvature, force, moment };
  }

  for (let greatest = 0; ;) {
    let [low, high] = [0, furthest];
    while (high - low > 1e-6 * furthest) {
      const middle = (low + high) / 2;
      if (atBreaking(middle).force < 0) low = middle;
      else high = middle;
    }
    const { curvature, moment } = atBreaking(high);
    if (!(moment > 0.9 * greatest)) return greatest;
    greatest = Math.max(greatest, moment);
    for (const fibre of fibres) if (curvature * (high - fibre.distance) > 0.99 * fibre.breaksAt) fibre.pull = 0;
  }
}
