import {
  as1720JointGroups,
  as1720Species,
  as1720StrengthGroups,
  type JointGroup,
  type StrengthGroup,
} from '@timbercodes/materials/as1720';
import { field, type Field, type OptionSet } from '@timbercodes/profile';
import type { Category } from './factors/capacity.js';

/** The options that say what the timber is and where it stands. */
export interface TimberOptions {
  readonly category?: Category;
  readonly seasoned?: boolean;
  readonly hardwood?: boolean;
  readonly species?: string;
  readonly strengthGroup?: StrengthGroup;
  readonly jointGroup?: JointGroup;
  readonly emc?: number;
  readonly partialSeasoning?: boolean;
  readonly tropical?: boolean;
}

export const timberOptions: OptionSet<TimberOptions> = {
  fields: {
    category: field.option(
      '1: houses and secondary members; 2 (default): other primary members; 3: essential structures.',
      field.count(3) as Field<Category>,
    ),
    seasoned: field.option('Whether sawn timber is seasoned; true if left out.', field.flag()),
    hardwood: field.option('An F-grade takes the tensile strength of hardwood.', field.flag()),
    species: field.option(
      'Sets the strength group, joint group, density and hardwood.',
      field.choice(as1720Species.map(({ name }) => name)),
    ),
    strengthGroup: field.option(
      'For bearing, notches and splitting.',
      field.choice(as1720StrengthGroups.map(({ name }) => name)),
    ),
    jointGroup: field.option('For joints whose layers do not name a group.', field.choice(as1720JointGroups)),
    emc: field.option(
      'Annual mean moisture content in per cent, in place of that of service.',
      field.number({ min: 1, max: 200 }),
    ),
    partialSeasoning: field.option('Unseasoned timber dries before its full load comes.', field.flag()),
    tropical: field.option('North of 16° S, or coastal Queensland north of 25° S.', field.flag()),
  },
};
