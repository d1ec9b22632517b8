import { assumed, tabulated, type Term } from '@timbercodes/calc';
import { isAs1720FGrade, isAs1720Mgp } from '@timbercodes/materials/as1720';
import type { Context } from '@timbercodes/profile';
import { doubtOfSpecies } from '../species.js';
import type { Timber } from '../timber.js';

const about = { unit: 'kg/m3', label: 'mean density' };

/** The mean density where the job fixes it: the material's own, else that of the species, else that of the MGP table. */
export function knownDensity(timber: Timber, context: Context): Term | undefined {
  const { material, species, seasoned, options } = timber;
  const listed = material.values.densityMean;
  if (!species || (listed && !isAs1720Mgp(material.grade))) return listed;
  const source = `AS 1720.1 Tables H2.3 and H2.4, ${options.species}, ${seasoned ? 'seasoned' : 'unseasoned'}`;
  return tabulated('rho_mean', species.density, source, {
    ...about,
    unverified: doubtOfSpecies(timber, 'density', context),
  });
}

/** For self-weight: where nothing is known, that of the heaviest listed species that the grade could be. */
export function densityForWeight(timber: Timber, context: Context): Term {
  const known = knownDensity(timber, context);
  if (known) return known;
  const { material, seasoned } = timber;
  const strong = isAs1720FGrade(material.grade)
    ? material.grade.capacityRow === 'high'
    : material.grade?.name === 'GL18';
  const heavy = timber.hardwood || strong;
  const density = heavy ? (seasoned ? 1100 : 1250) : seasoned ? 700 : 850;
  const message = `Self-weight is for ${density} kg/m³, the heaviest listed ${heavy ? 'hardwood' : 'softwood'}; options.species sets another.`;
  return assumed('rho_mean', density, message, about);
}
