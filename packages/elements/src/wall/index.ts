export { type Wall, wall } from './kind.js';
export { type WallRules, walls } from './rules.js';
export type { Sheathing } from './sheathing.js';
