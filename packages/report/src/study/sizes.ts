import type { JobResult } from '@timbercodes/profile';
import type { Block } from '../blocks.js';
import { byElement } from '../settings.js';
import { sizingHeadings, sizingRows } from '../sizing.js';
import { formatUtilisation, withoutEmptyColumns } from '../wording.js';
import { noteBlocks } from './notes.js';

/** A result of `size` in brief: for each element its sections, what was not checked, and the warnings. */
export function sizeBlocks(job: JobResult): Block[] {
  return byElement(job).flatMap((results): Block[] => {
    const id = results[0]?.id ?? '';
    const sizes = sizingRows({ ...job, results }, formatUtilisation).map(([, ...cells]) => cells);
    const { headings, rows } = withoutEmptyColumns({ headings: sizingHeadings.slice(1), rows: sizes, figures: [] });
    return [
      rows.length > 0
        ? { type: 'table', title: id, columns: headings.map((label) => ({ label })), rows }
        : { type: 'paragraph', text: `No section was chosen for ${id}.` },
      ...noteBlocks(results.map((result) => ({ ...result, assumptions: [] }))),
    ];
  });
}
