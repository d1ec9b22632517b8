export { strengthAtAngle } from './rules.js';
