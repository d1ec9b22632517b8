import { nameKey } from '../name-key.js';
import type { JointGroup, StrengthGroup } from './groups.js';

/** What a species is in one state of moisture. */
export interface As1720SpeciesState {
  readonly strengthGroup: StrengthGroup;
  readonly jointGroup: JointGroup;
  /** Mean, in kg/m³. */
  readonly density: number;
  /** Values that rest on memory. */
  readonly unverified: readonly ('strengthGroup' | 'jointGroup' | 'density')[];
}

/** A species of AS 1720.1 Tables H2.3 and H2.4. */
export interface As1720Species {
  readonly name: string;
  readonly hardwood: boolean;
  readonly unseasoned: As1720SpeciesState;
  readonly seasoned: As1720SpeciesState;
}

// prettier-ignore
type Row = readonly [
  name: string, hardwood: boolean, S: StrengthGroup, SD: StrengthGroup, J: JointGroup, JD: JointGroup,
  densityUnseasoned: number, densitySeasoned: number, confirmed: string,
];

/** The last cell names the columns that a publication confirms: Timber Queensland data sheet 16b, or AS 1720-1975. */
// prettier-ignore
const rows: readonly Row[] = [
  ['alpine ash', true, 'S4', 'SD4', 'J3', 'JD3', 1050, 650, 'all'],
  ['mountain ash', true, 'S4', 'SD3', 'J3', 'JD3', 1050, 650, 'all'],
  ['silvertop ash', true, 'S3', 'SD3', 'J2', 'JD2', 1100, 850, 'all'],
  ['blackbutt', true, 'S2', 'SD2', 'J2', 'JD2', 1150, 900, 'all'],
  ['yellow balau', true, 'S2', 'SD3', 'J2', 'JD2', 1150, 900, 'all'],
  ['spotted gum', true, 'S2', 'SD2', 'J1', 'JD1', 1200, 1100, 'S SD J'],
  ['brush box', true, 'S3', 'SD3', 'J2', 'JD2', 1150, 900, 'J'],
  ['sydney blue gum', true, 'S3', 'SD3', 'J2', 'JD2', 1100, 850, 'J'],
  ['grey ironbark', true, 'S1', 'SD1', 'J1', 'JD1', 1250, 1100, 'J JD'],
  ['jarrah', true, 'S4', 'SD4', 'J2', 'JD2', 1100, 800, 'S SD'],
  ['karri', true, 'S3', 'SD2', 'J2', 'JD2', 1150, 900, 'S SD J'],
  ['kwila', true, 'S2', 'SD3', 'J2', 'JD2', 1150, 850, 'J'],
  ['messmate', true, 'S3', 'SD3', 'J3', 'JD3', 1100, 750, 'S SD'],
  ['tallowwood', true, 'S2', 'SD2', 'J1', 'JD2', 1200, 1000, 'S SD J'],
  ['turpentine', true, 'S3', 'SD3', 'J2', 'JD2', 1050, 950, 'J'],
  ['white cypress', false, 'S5', 'SD6', 'J3', 'JD3', 850, 700, 'J'],
  ['douglas fir', false, 'S5', 'SD5', 'J4', 'JD4', 710, 550, 'S SD J'],
  ['hoop pine', false, 'S6', 'SD5', 'J4', 'JD4', 800, 550, 'S SD J'],
  ['radiata pine', false, 'S6', 'SD6', 'J4', 'JD4', 800, 550, 'J JD'],
];

function state(
  strengthGroup: StrengthGroup,
  jointGroup: JointGroup,
  density: number,
  confirmed: string,
): As1720SpeciesState {
  const columns = {
    strengthGroup: strengthGroup.slice(0, -1),
    jointGroup: jointGroup.slice(0, -1),
    density: 'density',
  };
  const unverified = (['strengthGroup', 'jointGroup', 'density'] as const).filter(
    (field) => confirmed !== 'all' && !confirmed.split(' ').includes(columns[field]),
  );
  return { strengthGroup, jointGroup, density, unverified };
}

/** Common species with their groups and densities, after AS 1720.1 Tables H2.3 and H2.4. */
export const as1720Species: readonly As1720Species[] = /* @__PURE__ */ rows.map(
  ([name, hardwood, S, SD, J, JD, wet, dry, confirmed]) => ({
    name,
    hardwood,
    unseasoned: state(S, J, wet, confirmed),
    seasoned: state(SD, JD, dry, confirmed),
  }),
);

/** The species of this name, whatever its case, spaces and hyphens. */
export function findAs1720Species(name: string): As1720Species | undefined {
  const key = nameKey(name);
  return as1720Species.find((species) => nameKey(species.name) === key);
}
