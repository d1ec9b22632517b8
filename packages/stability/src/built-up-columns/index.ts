export { columnShear, lacingFlexibility, type Lattice, rigidSlenderness, spacedSlenderness } from './slenderness.js';
