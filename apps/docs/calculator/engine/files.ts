import { decodeText, readJob } from '@timbercodes/input';
import { resultHtml } from '@timbercodes/report/html';
import { resultXlsx } from '@timbercodes/report/xlsx';
import { stringify } from 'yaml';
import { resultOf, withJob, type Work } from './job.js';

/** The text of a job file. A sheet gives up the job that it holds. */
export function opened(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  return /^\s*</.test(text) ? stringify(readJob(bytes).data) : text;
}

export const sheet = (work: Work): string =>
  withJob(work, ({ data }) => resultHtml(resultOf(data, work), { job: data, units: work.units }));

export const spreadsheet = (work: Work): Uint8Array =>
  withJob(work, ({ data }) => resultXlsx(resultOf(data, work), { job: data, units: work.units }));
