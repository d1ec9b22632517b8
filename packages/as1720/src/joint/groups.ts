import { type Connection, type TimberLayer, timberLayers } from '@timbercodes/elements/joint';
import { isAs1720JointGroup, isAs1720Mgp, type JointGroup } from '@timbercodes/materials/as1720';
import type { Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { timberOptions } from '../timber-options.js';
import { doubtOfSpecies } from '../species.js';
import { moistureInService, type Timber, timberOf } from '../timber.js';

/** A timber layer with its joint group, as lowered for the moisture of this joint. */
export interface GroupedLayer extends TimberLayer {
  readonly timber: Timber;
  readonly group: JointGroup;
  /** The timber's own group, where moisture has lowered it. */
  readonly loweredFrom?: JointGroup;
}

export const isSeasoned = (group: JointGroup): boolean => group.startsWith('JD');
const unseasoned = (group: JointGroup): JointGroup => group.replace('D', '') as JointGroup;

// In kg/m³, one group below the limits that the UNIDO survey (1992) proposes, which overrate MGP10 and three species.
const atTwelvePerCent = [
  ['JD2', 940],
  ['JD3', 750],
  ['JD4', 600],
  ['JD5', 475],
  ['JD6', 380],
] as const;
const basic = [
  ['J2', 750],
  ['J3', 600],
  ['J4', 475],
  ['J5', 380],
] as const;

function groupByDensity({ material, seasoned }: Timber, path: string, context: Context): JointGroup {
  // The mean density of one's own unseasoned timber may be a green one. That of a carried grade is at 12 %.
  const green = !seasoned && material.origin !== 'carried';
  const density = green
    ? (material.values.specificGravity?.value ?? 0) * 1000
    : (material.values.densityMean?.value ?? 0);
  if (density === 0) {
    const own =
      material.origin === 'own' ? `, or its ${green ? 'basic density as specificGravity' : 'densityMean'}` : '';
    throw new InputError(
      path,
      `${material.name} does not fix a joint group. Name one here, such as ${seasoned ? 'JD4' : 'J3'}, or give options.jointGroup or options.species${own}.`,
    );
  }
  const [found] = (green ? basic : atTwelvePerCent).find(([, least]) => density >= least) ?? [];
  const words = `${green ? 'basic' : 'mean'} density of ${Math.round(density)} kg/m³`;
  if (!found) throw new InputError(path, `${material.name} has a ${words}. The lightest joint group needs 380 kg/m³.`);
  const group = seasoned ? found : unseasoned(found);
  context.warn(
    'joint-group-from-density',
    `${material.name} is put in joint group ${group} by its ${words}, which is no rule of AS 1720.1. Give options.jointGroup.`,
    path,
  );
  return group;
}

function groupOf(timber: Timber, path: string, context: Context): JointGroup {
  const { material, options, species } = timber;
  if (isAs1720JointGroup(material.grade)) return material.grade.jointGroup;
  if (options.jointGroup) return options.jointGroup;
  if (isAs1720Mgp(material.grade)) return material.grade.jointGroup;
  if (!species) return groupByDensity(timber, path, context);
  doubtOfSpecies(timber, 'jointGroup', context);
  return species.jointGroup;
}

/** The timber layers with their groups. In green timber or wet service, JDn counts as Jn. */
export function groupedLayers(joint: Connection, context: Context): GroupedLayer[] {
  const options = context.options(timberOptions);
  const emc = moistureInService(joint.service, options).value;
  const layers = timberLayers(joint).map((layer): GroupedLayer => {
    const path = `${layer.path}.material`;
    const timber = timberOf(context.material(layer.material, undefined, path), joint.service, context);
    const group = groupOf(timber, path, context);
    if (!isSeasoned(group) || (emc <= 15 && !joint.green)) return { ...layer, timber, group };
    if (emc < 25 && !joint.green) {
      context.warn(
        'humid-joint',
        'The capacities of seasoned timber are used, though they are for a moisture content of up to 15 %.',
        'service',
      );
      return { ...layer, timber, group };
    }
    const message = `${group} counts as ${unseasoned(group)}, unseasoned, since the timber is ${joint.green ? 'green' : 'wet'}.`;
    if (joint.green) context.assume('joint-group-lowered', message, 'green');
    else context.warn('joint-group-lowered', message, 'service');
    return { ...layer, timber, group: unseasoned(group), loweredFrom: group };
  });
  const [first] = layers;
  if (first && layers.every(({ timber }) => timber.seasoned === !options.seasoned) && options.seasoned !== undefined) {
    const state = options.seasoned ? 'unseasoned' : 'seasoned';
    throw new InputError(
      'options.seasoned',
      `found ${options.seasoned}, but ${first.timber.material.name} is a group of ${state} timber. Leave it out.`,
    );
  }
  return layers;
}
