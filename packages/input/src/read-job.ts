import { jobText } from './job-text.js';
import { readJsonJob } from './json-job.js';
import type { JobFile } from './outline.js';
import { readYamlJob } from './yaml-job.js';

/** Reads a job in YAML or JSON, or out of an HTML sheet. Throws an `InputError` whose issues have their `line`. */
export function readJob(source: Uint8Array | string): JobFile {
  const text = jobText(source);
  return readJsonJob(text) ?? readYamlJob(text);
}
