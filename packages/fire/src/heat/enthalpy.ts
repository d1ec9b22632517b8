import { requireSize } from '../require-size.js';
import { type Curve, valueAt } from './curve.js';

/** Thermal properties against temperature, from 0 to 1500 °C. They are read at every whole degree. */
export interface ThermalMaterial {
  /** W/(m·K). */
  readonly conductivity: Curve;
  /** J/(kg·K), with any latent heat as a peak. */
  readonly specificHeat: Curve;
  /** kg/m³. */
  readonly density: Curve;
}

const hottest = 1500;
// J/(m³·K), about that of air. Char that has burnt away has no heat capacity, and the enthalpy could not be inverted.
const leastCapacity = 1000;

/** The heat content of a material in J/m³, as a table by whole degrees that is linear within each. */
export class Enthalpy {
  readonly capacity: Float64Array = new Float64Array(hottest);
  readonly conductivity: Float64Array = new Float64Array(hottest);
  private readonly content = new Float64Array(hottest + 1);

  constructor({ conductivity, specificHeat, density }: ThermalMaterial) {
    for (let degree = 0; degree < hottest; degree++) {
      const middle = degree + 0.5;
      const heat = requireSize('specificHeat', valueAt(specificHeat, middle));
      const capacity = Math.max(leastCapacity, heat * requireSize('density', valueAt(density, middle), true));
      this.capacity[degree] = capacity;
      this.conductivity[degree] = requireSize('conductivity', valueAt(conductivity, middle));
      this.content[degree + 1] = (this.content[degree] as number) + capacity;
    }
  }

  /** The row of the tables for a temperature. */
  row(temperature: number): number {
    return temperature < 0 ? 0 : temperature < hottest ? temperature | 0 : hottest - 1;
  }

  at(temperature: number): number {
    const row = this.row(temperature);
    return (this.content[row] as number) + (this.capacity[row] as number) * (temperature - row);
  }

  /** The temperature that holds this much heat. The search starts from the one that is `near`. */
  temperature(heat: number, near: number): number {
    const { content } = this;
    let row = this.row(near);
    while (row > 0 && heat < (content[row] as number)) row--;
    while (row < hottest - 1 && heat > (content[row + 1] as number)) row++;
    return row + (heat - (content[row] as number)) / (this.capacity[row] as number);
  }
}
