import {
  type Check,
  checker,
  compareJob,
  type CompareSettings,
  type JobResult,
  type WrittenJob,
} from '@timbercodes/profile';
import type { AnyElement } from '@timbercodes/elements';
import { library } from './library.js';

/** An element as a job writes it. Each code's package has the type of its own options. */
export type TimberElement = AnyElement<Readonly<Record<string, unknown>>>;

/** Checks an element or a job under its `code`, or that of the second argument. */
export const check: Check<TimberElement> = /* @__PURE__ */ checker(() => library);

/** Checks a job under each of its `codes`, or those of the second argument, and says why they differ. */
export function compare(job: WrittenJob<TimberElement>, settings?: CompareSettings): JobResult {
  return compareJob(job, library, settings);
}
