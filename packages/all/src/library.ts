import type { Library } from '@timbercodes/profile';
import { kinds } from '@timbercodes/elements';
import { profiles } from './profiles.js';

/** Every code and kind of element, for the functions of `@timbercodes/profile`. */
export const library: Library = { profiles, kinds, defaultCodes: ['ec5', 'nds', 'as1720', 'cib'] };
