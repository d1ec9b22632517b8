export type { WebbedBeam } from './fields.js';
export { webbedBeam } from './kind.js';
