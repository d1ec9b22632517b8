import { tabulated, type Term } from '@timbercodes/calc';
import { type As1720SpeciesState, as1720StrengthGroups, isAs1720Mgp } from '@timbercodes/materials/as1720';
import { type Context, NotChecked } from '@timbercodes/profile';
import { refuseContradiction, type Timber } from './timber.js';

/** Whether the species' value is unverified, which is then a warning. */
export function doubtOfSpecies(
  { species, options }: Timber,
  value: As1720SpeciesState['unverified'][number],
  context: Context,
): boolean {
  if (!species?.unverified.includes(value)) return false;
  const words = value.replace('Group', ' group');
  context.warn(
    'unverified-species',
    `The ${words} of ${options.species}, ${species[value]}, is unverified. Check it against AS 1720.1 Appendix H.`,
    'options.species',
  );
  return true;
}

const ofGroup = {
  fp: ['f_p', 'bearing strength across the grain'],
  fl: ['f_l', 'bearing strength along the grain'],
  fsj: ['f_sj', 'shear strength at joints'],
} as const;

/** A strength that belongs to the species: that of the material where it has one, else that of the strength group. */
export function speciesStrength(timber: Timber, which: keyof typeof ofGroup, context: Context): Term {
  const { material, species, options } = timber;
  if (which === 'fp' && material.values.fc90) return material.values.fc90;
  const [symbol, label] = ofGroup[which];
  const about = { unit: 'MPa', role: 'strength', label } as const;
  if (which !== 'fp' && isAs1720Mgp(material.grade)) {
    return tabulated(symbol, material.grade[which], `AS 1720.1 Table H3.1, ${material.name}`, about);
  }
  const name = options.strengthGroup ?? species?.strengthGroup;
  const group = as1720StrengthGroups.find((candidate) => candidate.name === name);
  if (!group) {
    const own = which === 'fp' && material.origin === 'own' ? 'material.fc90, ' : '';
    throw new NotChecked(
      `The ${label} goes by the species, which ${material.name} does not fix. Give ${own}options.species or options.strengthGroup.`,
      'options.strengthGroup',
    );
  }
  refuseContradiction(group.name, 'options.strengthGroup', timber.seasoned, true);
  const doubtful = options.strengthGroup === undefined && doubtOfSpecies(timber, 'strengthGroup', context);
  const unverified = doubtful || (which === 'fsj' && group.unverified.includes(which));
  return tabulated(symbol, group[which], `AS 1720.1 Table H2.2, ${group.name}`, { ...about, unverified });
}
