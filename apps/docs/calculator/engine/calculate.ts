import type { Drawing, ElementResult, Status } from '@timbercodes/profile';
import { formatUtilisation } from '@timbercodes/report';
import { resultFragment } from '@timbercodes/report/html';
import { pictureSvg } from '@timbercodes/report/svg';
import type { Issue } from '@timbercodes/units';
import { atLines, resultOf, withJob, type Work } from './job.js';

/** One element under one code, in brief. */
export interface Verdict {
  readonly code: string;
  readonly status: Status;
  readonly utilisation: number | null;
  readonly shown: string;
  readonly governing: string | null;
}

export interface Calculated {
  /** The worst status of each element under the codes. */
  readonly elements: readonly { readonly id: string; readonly status: Status }[];
  /** The element that the rest is about. */
  readonly id: string;
  readonly verdicts: readonly Verdict[];
  readonly drawings: readonly { readonly title: string; readonly svg: string }[];
  readonly drawnFor: string;
  readonly html: string;
  /** Warnings and what was not checked, for the editor's margin. */
  readonly remarks: readonly Issue[];
}

const worstFirst: readonly Status[] = ['fail', 'incomplete', 'pass'];

function statuses(results: readonly ElementResult[]): Calculated['elements'] {
  const worst = new Map<string, Status>();
  for (const { id, status } of results)
    if (worstFirst.indexOf(status) <= worstFirst.indexOf(worst.get(id) ?? 'pass')) worst.set(id, status);
  return [...worst].map(([id, status]) => ({ id, status }));
}

const drawingsOf = ({ exhibits = [] }: ElementResult): Drawing[] => exhibits.filter((one) => one.type === 'drawing');

/** Checks the whole job, and shows the element with this id, else the first. */
export function calculate(work: Work, wanted: string | undefined): Calculated {
  return withJob(work, (file) => {
    const job = resultOf(file.data, work);
    const elements = statuses(job.results);
    const { id = '' } = elements.find((element) => element.id === wanted) ?? elements[0] ?? {};
    const results = job.results.filter((result) => result.id === id);
    const units = work.units ?? results[0]?.units;
    const drawn = results.find((result) => drawingsOf(result).length > 0);
    const remarks = job.results.flatMap(({ code, notChecked, warnings }) =>
      [...notChecked, ...warnings]
        .filter(({ path }) => /\]\../.test(path))
        .map(({ path, message }) => ({ path, message: `${code}: ${message}` })),
    );
    return {
      elements,
      id,
      verdicts: results.map(({ code, status, utilisation, governing, checks }) => ({
        code,
        status,
        utilisation,
        shown: formatUtilisation(utilisation),
        governing:
          checks.find((check) => check.utilisation === utilisation)?.situation === 'fire'
            ? `${governing}, fire`
            : governing,
      })),
      drawings: (drawn ? drawingsOf(drawn) : [])
        .filter(({ small }, index) => index === 0 || small)
        .slice(0, 2)
        .map((drawing) => ({ title: drawing.title, svg: pictureSvg(drawing, units) })),
      drawnFor: drawn?.code ?? '',
      html: resultFragment({ ...job, results }, { units }),
      remarks: atLines(remarks.slice(0, 200), file),
    };
  });
}
