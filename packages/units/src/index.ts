export { formatPath, InputError, type Issue, parsePath, type Path } from './input-error.js';
export { nearestName } from './nearest-name.js';
