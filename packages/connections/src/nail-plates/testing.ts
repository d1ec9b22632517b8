// The RILEM tests of nail plates, CIB-W18 paper 15-7-1. Lengths are in mm.
import { InputError } from '@timbercodes/units';

/** Like specimens. The force's angles to the plate's axis and to the grain are in degrees. */
export interface PlateTestSeries {
  readonly test: 'anchorage' | 'tension' | 'compression' | 'shear';
  readonly alpha: number;
  readonly beta?: number;
  readonly specimens: number;
}

/** The series to test, and the least thickness of their timber, for a plate from 0.9 to 2.5 mm thick. */
export function plateTestPlan(t: number, toothLength: number): { timberThickness: number; series: PlateTestSeries[] } {
  if (!(t >= 0.9 && t <= 2.5)) throw new InputError('t', `Found ${t} mm. The tests are for plates of 0.9 to 2.5 mm.`);
  const at = (test: PlateTestSeries['test'], angles: readonly number[], beta?: number): PlateTestSeries[] =>
    angles.map((alpha) => ({ test, alpha, beta, specimens: test === 'anchorage' ? 10 : 3 }));
  const steps = Array.from({ length: 12 }, (_, step) => 15 * step);
  const anchorage = [...at('anchorage', [0, 30, 60, 90], 0), ...at('anchorage', [0, 90], 90)];
  const steel = [...at('tension', [0, 90]), ...at('compression', [0, 90]), ...at('shear', steps)];
  return { timberThickness: Math.max(33, 2 * toothLength + 5), series: [...anchorage, ...steel] };
}

/** The highest load up to a slip of 6 mm or 6 plate thicknesses, or up to the slip of a distinct yield point. */
export function plateShearStrength(
  curve: readonly (readonly [slip: number, load: number])[],
  t: number,
  yieldSlip: number = Infinity,
): number {
  const limit = Math.min(Math.max(6, 6 * t), yieldSlip);
  return curve.reduce((most, [slip, load], index) => {
    if (slip <= limit) return Math.max(most, load);
    const [before, earlier] = curve[index - 1] ?? [0, 0];
    return before < limit ? Math.max(most, earlier + ((load - earlier) * (limit - before)) / (slip - before)) : most;
  }, 0);
}
