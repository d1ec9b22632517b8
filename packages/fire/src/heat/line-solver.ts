import type { Enthalpy } from './enthalpy.js';
import type { MeshLine } from './mesh.js';

/** The fire at the heated faces. */
export interface Furnace {
  /** Gas temperature in °C after so many minutes. */
  readonly gas: (minutes: number) => number;
  /** W/(m²·K). */
  readonly convection: number;
  readonly emissivity: number;
}

export const ambient = 20;
const stefanBoltzmann = 5.67e-8;
const kelvin = 273;
// K, between the temperature that a node was solved for and the one that its heat then gives.
const tolerance = 0.05;
const mostIterations = 40;

/**
 * One implicit step of conduction along a row or column of nodes, by Newton's method on the enthalpy: each iteration
 * solves for temperatures, adds the heat that they imply and reads the temperature back from the heat (Swaminathan and
 * Voller 1993). So no node can jump a peak of the specific heat, and every iterate conserves energy.
 */
export class LineSolver {
  private readonly before: Float64Array;
  private readonly upper: Float64Array;
  private readonly change: Float64Array;

  constructor(
    private readonly mesh: MeshLine,
    private readonly enthalpy: Enthalpy,
    private readonly furnace: Furnace,
    /** W/(m²·K) from the far end to the air; 0 for symmetry or insulation. */
    private readonly cooling: number,
  ) {
    const count = mesh.widths.length;
    [this.before, this.upper, this.change] = [
      new Float64Array(count),
      new Float64Array(count),
      new Float64Array(count),
    ];
  }

  /** Advances the nodes `first`, `first + stride`, … in place. Returns the net heat that entered, in J/m². */
  step(T: Float64Array, H: Float64Array, first: number, stride: number, gas: number, seconds: number): number {
    const { before, upper, change, enthalpy, cooling } = this;
    const { gaps, widths } = this.mesh;
    const { capacity, conductivity } = enthalpy;
    const { convection } = this.furnace;
    const radiation = this.furnace.emissivity * stefanBoltzmann;
    const last = widths.length - 1;
    for (let node = 0; node <= last; node++) before[node] = H[first + node * stride] as number;

    for (let iteration = 1; ; iteration++) {
      // Elimination down the tridiagonal system. `inflow` reaches a node from the one before, through `link`.
      const surface = T[first] as number;
      const [hot, face] = [(gas + kelvin) * (gas + kelvin), (surface + kelvin) * (surface + kelvin)];
      const flux = convection * (gas - surface) + radiation * (hot * hot - face * face);
      const fluxSlope = convection + 4 * radiation * face * (surface + kelvin);
      let [inflow, link, lastUpper, lastChange] = [flux, fluxSlope, 0, 0];
      for (let node = 0, at = first; node <= last; node++, at += stride) {
        const here = T[at] as number;
        const next = node < last ? (T[at + stride] as number) : ambient;
        const onward =
          node < last ? (conductivity[enthalpy.row((here + next) / 2)] as number) / (gaps[node] as number) : cooling;
        const outflow = onward * (here - next);
        const storage = (widths[node] as number) / seconds;
        const residual = inflow - outflow - storage * ((H[at] as number) - (before[node] as number));
        const pivot = 1 / (storage * (capacity[enthalpy.row(here)] as number) + onward + link * (1 - lastUpper));
        upper[node] = lastUpper = onward * pivot;
        change[node] = lastChange = (residual + link * lastChange) * pivot;
        inflow = outflow;
        link = onward;
      }

      const loss = inflow + cooling * lastChange;
      let [delta, error] = [0, 0];
      for (let node = last, at = first + last * stride; node >= 0; node--, at -= stride) {
        delta = (change[node] as number) + (upper[node] as number) * delta;
        const old = T[at] as number;
        const heat = (H[at] as number) + (capacity[enthalpy.row(old)] as number) * delta;
        const temperature = enthalpy.temperature(heat, old);
        H[at] = heat;
        T[at] = temperature;
        // A large change also leaves the conductivity and the radiation out of date.
        const off = Math.abs(temperature - old - delta) + 0.02 * Math.abs(delta);
        if (off > error) error = off;
      }
      if (error < tolerance || iteration === mostIterations) return (flux - fluxSlope * delta - loss) * seconds;
    }
  }
}
