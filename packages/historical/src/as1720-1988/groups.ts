import type { JointGroup, StrengthGroup } from '@timbercodes/materials/as1720';
import { chooseWord } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { positive } from '../working-stress/clear-wood.js';
import { gradeRows, groupRows } from './tables.js';

/** Species means of small clear specimens in MPa: at 12 % of moisture if `seasoned`, else green. */
export interface As1988ClearWood {
  readonly seasoned: boolean;
  readonly fm: number;
  readonly E: number;
  readonly fc0: number;
}

/** The number of the best group whose least value is met; a higher number is weaker. */
function rank(value: number, least: readonly number[], field: string): number {
  const index = least.findIndex((limit) => positive(value, field) >= limit);
  if (index < 0) throw new InputError(field, `found ${value}, below the last group. Give at least ${least.at(-1)}.`);
  return index + 1;
}

const column = (seasoned: boolean, index: 1 | 2 | 3 | 4): number[] =>
  groupRows.filter(([name]) => name.startsWith('SD') === seasoned).map((row) => row[index]);

const strengthGroup = (seasoned: boolean, number: number): StrengthGroup =>
  `${seasoned ? 'SD' : 'S'}${number}` as StrengthGroup;

/** The groups of modulus and crushing strength, counted from that of bending, that earn one group above the weakest. */
const lenient = [
  [0, 1],
  [-2, -1],
  [2, 1],
];

/** The strength group of a species from tests (UNIDO 1992 survey, Tables 2-4 to 2-6). */
export function as1988StrengthGroup({ seasoned, fm, E, fc0 }: As1988ClearWood): StrengthGroup {
  const bending = rank(fm, column(seasoned, 1), 'fm');
  const modulus = rank(E, column(seasoned, 2), 'E');
  const crushing = rank(fc0, column(seasoned, 3), 'fc0');
  const raised = lenient.some(([first, second]) => modulus - bending === first && crushing - bending === second);
  return strengthGroup(seasoned, Math.max(bending, modulus, crushing) - (raised ? 1 : 0));
}

/** The strength group of an untested species, from the mean air-dry density of five or more trees in kg/m³ (Table 2-7). */
export function as1988StrengthGroupByDensity(density: number, seasoned: boolean): StrengthGroup {
  return strengthGroup(seasoned, rank(density, column(seasoned, 4), 'density'));
}

/** The joint group from a density in kg/m³: air-dry if `seasoned`, else basic. The survey has the top four of six (Table 2-8). */
export function as1988JointGroup(density: number, seasoned: boolean): JointGroup {
  const number = rank(density, seasoned ? [940, 750, 600, 475] : [750, 600, 475, 380], 'density');
  return `${seasoned ? 'JD' : 'J'}${number}` as JointGroup;
}

/** The stress grade of a strength group in a visual grade, or as an unseasoned round timber (Tables 2-2 and 2-3). */
export function as1988StressGrade(group: StrengthGroup, visualGrade: 1 | 2 | 3 | 4 | 'round'): string {
  const name = chooseWord(
    group,
    groupRows.map(([known]) => known),
    'group',
  );
  const seasoned = name.startsWith('SD');
  const grade = chooseWord(
    String(visualGrade),
    seasoned ? ['1', '2', '3', '4'] : ['round', '1', '2', '3', '4'],
    'visualGrade',
  );
  // Each step in group or in grade is one stress grade, and seasoning is worth two. Nothing is above F34.
  const steps = Number(name.at(-1)) - 1 + (grade === 'round' ? 0 : Number(grade)) - (seasoned ? 2 : 0);
  return gradeRows[Math.max(0, steps)]?.[0] as string;
}
