import { separations } from '@timbercodes/elements/fire-separation';
import { cover, type Coverage } from '@timbercodes/profile';
import { insulation, longest } from './insulation.js';

/** Timber-frame walls and floors that hold back a fire, to EN 1995-1-2 Annex E. */
export function fireSeparationRules(): Coverage {
  return cover(separations, { insulation, longest });
}
