export { type Sweep, sweepJob, type SweepPoint, type SweepSeries, type SweepSettings } from './sweep-job.js';
