import type { GradingStudy } from '@timbercodes/statistics/grading';
import type { Block, Document } from '../blocks.js';
import { remarkList, type StudyReportSettings } from './parts.js';

const names = { fm: 'bending strength', E: 'modulus', density: 'density' };

/** The report of a strength class: the sub-samples, the grade's values, and what keeps it from the next class. */
export function gradingDocument(study: GradingStudy, { steps = true }: StudyReportSettings = {}): Document {
  const { name, next, governing } = study.class;
  const short = next
    ? ` It falls short of ${next} in ${governing.map((property) => names[property]).join(' and ')}.`
    : '';
  const blocks: Block[] = [
    {
      type: 'paragraph',
      text: `${name ? `The grade earns ${name}` : 'The grade earns no class'} of EN 338:2016.${short}`,
    },
    {
      type: 'table',
      title: `Sub-samples at the reference size and moisture, strength by ${study.method}`,
      columns: [
        { label: 'sub-sample' },
        { label: 'n' },
        { label: 'k' },
        { label: 'f_05', unit: 'MPa' },
        { label: 'E_mean', unit: 'MPa' },
        { label: 'rho_05', unit: 'kg/m3' },
        { label: 'floor' },
      ],
      rows: study.subSamples.map((sub) => [sub.name, sub.n, sub.k, sub.fm, sub.E, sub.density, sub.floor ?? 'none']),
    },
    {
      type: 'table',
      title: 'The grade, by EN 384:2016',
      columns: [
        { label: 'f_m_k', unit: 'MPa' },
        { label: 'E_0_mean', unit: 'MPa' },
        { label: 'rho_k', unit: 'kg/m3' },
      ],
      rows: [[study.fm, study.E, study.density]],
    },
    ...remarkList('Warnings', study.warnings),
    ...(steps ? [{ type: 'steps', title: 'Calculation', steps: study.steps } as const] : []),
    ...remarkList('Assumptions', study.assumptions),
  ];
  return { title: 'Strength class', blocks };
}
