export { sizeJob, type SizeSettings } from './size-job.js';
export { sizedJob, withSizing } from './sized-job.js';
