import type { ElementResult, JobResult } from '@timbercodes/profile';
import type { UnitSystem } from '@timbercodes/units';

/** What every format of a result takes. */
export interface ReportSettings {
  /** By default those of the code; in a comparison, of the first code. */
  readonly units?: UnitSystem;
  /** The job as it was written, for its inputs and so that a sheet can be run again. */
  readonly job?: unknown;
}

export const unitsOf = ({ results }: JobResult, { units }: ReportSettings): UnitSystem =>
  units ?? results[0]?.units ?? 'si';

/** The results of each element, one for each code. */
export function byElement({ results }: JobResult): ElementResult[][] {
  const groups = new Map<string, ElementResult[]>();
  for (const result of results) groups.set(result.id, [...(groups.get(result.id) ?? []), result]);
  return [...groups.values()];
}
