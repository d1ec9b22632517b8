export { decodeText } from './decode.js';
export { inputLimits } from './limits.js';
export { loadJob } from './load-job.js';
export type { JobFile } from './outline.js';
export { readJob } from './read-job.js';
