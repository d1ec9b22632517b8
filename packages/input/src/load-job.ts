import { jobText } from './job-text.js';
import { readJsonJob } from './json-job.js';
import type { JobFile } from './outline.js';

/** The same as `readJob`, but loads the YAML parser only for a job that needs it. */
export async function loadJob(source: Uint8Array | string): Promise<JobFile> {
  const text = jobText(source);
  return readJsonJob(text) ?? (await import('./yaml-job.js')).readYamlJob(text);
}
