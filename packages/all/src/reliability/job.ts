import {
  chooseWord,
  type CompareSettings,
  type Note,
  openJob,
  profilesInForce,
  refuseAll,
  Run,
  sideBySide,
  version,
} from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { library } from '../library.js';
import { type ElementReliability, elementReliability, type ElementSettings, type Reading } from './element.js';
import { variableLoads, type VariableLoadType } from './situation.js';

/** The codes (left out, those of a comparison), and what to set in place of the defaults. */
export interface ReliabilitySettings extends ElementSettings, Pick<CompareSettings, 'codes' | 'catalogues'> {}

/** The notional indices of a job's beams and members. */
export interface JobReliability {
  readonly version: 1;
  readonly generator: string;
  readonly title?: string;
  readonly results: ElementReliability[];
  /** Elements of other types, and codes that give no index. */
  readonly notChecked: Note[];
}

/** The notional reliability index in bending that each code's design implies, for the same timber and loads. */
export function reliability(data: unknown, asked: ReliabilitySettings = {}): JobReliability {
  const load =
    asked.load === undefined
      ? undefined
      : chooseWord(asked.load, Object.keys(variableLoads) as VariableLoadType[], 'load');
  const settings = { ...asked, load };
  const job = openJob(data, library);
  const issues = [...job.issues];
  const { title } = job.head;
  const profiles = profilesInForce(job, settings.codes, issues);
  if (profiles.length === 0) refuseAll(issues);
  const runs = profiles.map((profile) => new Run(job, profile, settings));
  // What a comparison refuses is refused here too.
  sideBySide(job, profiles, (source) => runs.map((run) => run.assess(source)), {}, issues);

  const notChecked: Note[] = [];
  const results = job.elements.flatMap((source) => {
    const { id, path, kind } = source;
    if (kind.type !== 'beam' && kind.type !== 'member') {
      notChecked.push({
        id: 'no-index',
        message: `${id} is a ${kind.type}. The index is for beams and members in bending.`,
        path,
      });
      return [];
    }
    const readings = runs.flatMap((run): Reading[] => {
      const assessment = run.assess(source);
      if (!(assessment instanceof InputError)) return [{ run, assessment }];
      notChecked.push(
        ...assessment.issues.map((issue) => ({
          id: 'refused',
          message: `${id} under ${run.profile.id}: ${issue.path} ${issue.message}`,
          path: issue.path,
        })),
      );
      return [];
    });
    return elementReliability(source, readings, settings, notChecked) ?? [];
  });
  return { version: 1, generator: `timber ${version}`, ...(title !== undefined && { title }), results, notChecked };
}
