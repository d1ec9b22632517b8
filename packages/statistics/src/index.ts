export * from './acceptance/index.js';
export * from './calibration/index.js';
export * from './characteristic/index.js';
export * from './glulam/index.js';
export * from './grading/index.js';
export * from './i-beam/index.js';
export * from './reliability/index.js';
export * from './size-effect/index.js';
