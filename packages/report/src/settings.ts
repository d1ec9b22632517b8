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

/** Entries by the id of their element, in their order. */
export function byId<Entry extends { readonly id: string }>(entries: readonly Entry[]): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const group = groups.get(entry.id);
    if (group) group.push(entry);
    else groups.set(entry.id, [entry]);
  }
  return groups;
}

/** The results of each element, one for each code. */
export const byElement = ({ results }: JobResult): ElementResult[][] => [...byId(results).values()];
