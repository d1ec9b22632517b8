export { type RoundSection, roundSection } from './section.js';
