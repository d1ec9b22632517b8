import { library } from '@timbercodes/all';
import { jobSchema } from '@timbercodes/profile/schema';
import type { OutputOptions } from '../../options.js';
import { deliver, jsonText } from '../../output.js';

export function run(options: OutputOptions): void {
  deliver(jsonText(jobSchema(library)), options);
}
