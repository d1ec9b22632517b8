export { type JsonSchema, jobSchema } from './job-schema.js';
