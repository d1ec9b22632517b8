import type { JobResult, WrittenJob } from '@timbercodes/profile';
import { sizeJob, type SizeSettings } from '@timbercodes/profile/size';
import { type SpanSettings, spanTables, type SpanTables } from '@timbercodes/profile/spans';
import { type Sweep, sweepJob, type SweepSettings } from '@timbercodes/profile/sweep';
import type { TimberElement } from './check.js';
import { library } from './library.js';

/** An element whose `section` may be left out, or give `b` alone. */
export type UnsizedElement<Sized = TimberElement> = Sized extends { readonly section: unknown }
  ? Omit<Sized, 'section'> & { readonly section?: unknown }
  : Sized;

/** Gives each element of a job the lightest stock size that passes, under one code or each of several. */
export function size(job: WrittenJob<UnsizedElement>, settings?: SizeSettings): JobResult {
  return sizeJob(job, library, settings);
}

/** The longest span of each section at each spacing, for the beams of a job. */
export function spans(job: WrittenJob<UnsizedElement>, settings?: SpanSettings): SpanTables {
  return spanTables(job, library, settings);
}

/** Checks one element of a job at each value of one input. */
export function sweep(job: WrittenJob<TimberElement>, settings: SweepSettings): Sweep {
  return sweepJob(job, library, settings);
}
