import { isRecord } from '@timbercodes/profile';
import { library } from '@timbercodes/all';
import { sizedJob, sizeJob } from '@timbercodes/profile/size';
import { sweepJob } from '@timbercodes/profile/sweep';
import { blocksHtml } from '@timbercodes/report/html';
import { sizeBlocks, sweepDocument } from '@timbercodes/report/study';
import { InputError, type Path } from '@timbercodes/units';
import type { Edit } from '../job-text.js';
import { comparedCodes, withJob, type Work } from './job.js';

function refuseTables({ tables }: Work): void {
  if (Object.values(tables).some(Boolean))
    throw new InputError('', 'This works on the forces and loads in the job itself, and not on those of a table.');
}

/** The changes that turn one job into another. */
function changes(from: unknown, to: unknown, path: Path = []): Edit[] {
  if (Array.isArray(from) && Array.isArray(to)) return to.flatMap((item, at) => changes(from[at], item, [...path, at]));
  if (!isRecord(from) || !isRecord(to)) return from === to ? [] : [[path, to]];
  // Keys that are new come first, so that no map is ever empty. A section of a code that is not ticked stays.
  const dropped = Object.keys(from).filter((key) => !(key in to) && !library.profiles.some(({ id }) => id === key));
  return [...Object.keys(to), ...dropped].flatMap((key) => changes(from[key], to[key], [...path, key]));
}

/** What `timber size` finds under the ticked codes, and the changes that would write it into the job. */
export function findSizes(work: Work): { html: string; edits: Edit[] } {
  refuseTables(work);
  return withJob(work, ({ data }) => {
    const result = sizeJob(data, library, { codes: comparedCodes(data), runnersUp: 2 });
    return { html: blocksHtml(sizeBlocks(result)), edits: changes(data, sizedJob(data, result)) };
  });
}

/** What `timber sweep --vary` shows under the ticked codes, with the axis named as the form names the field. */
export function plot(work: Work, vary: string, label: string): string {
  refuseTables(work);
  return withJob(work, ({ data }) => {
    const sweep = sweepJob(data, library, { vary, codes: comparedCodes(data) });
    const { blocks, units } = sweepDocument({ ...sweep, field: label }, { units: work.units });
    return blocksHtml(blocks, units);
  });
}
