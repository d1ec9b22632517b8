// Reece, CIB-W18 paper 15-14-4: permissible stresses in MPa, and the lines fitted to UK span tables for 15° to 35°.
import { InputError } from '@timbercodes/units';
import type { ReeceChord } from './reece.js';

type Member = ReeceChord['member'];
type Lines = Readonly<Record<string, readonly [m: number, C: number]>>;

const stresses = {
  M50: { E: 5500, fp: 9.075, rafter: 9.7625, tie: 6.325 },
  M75: { E: 6700, fp: 13.75, rafter: 14.85, tie: 9.625 },
};

/** By nominal size. The paper's labels for the rows of M50 ties are lost; its second example confirms their order. */
const lines: Readonly<Record<keyof typeof stresses, Readonly<Record<Member, Lines>>>> = {
  M50: {
    rafter: {
      '38x75': [2.1404, 1.0566],
      '38x100': [1.2964, 0.7504],
      '38x125': [0.8871, 0.6151],
      '38x150': [0.6279, 0.525],
      '50x75': [1.7326, 0.8497],
      '50x100': [1.0969, 0.5681],
      '50x125': [0.7797, 0.4116],
    },
    tie: {
      '38x75': [3.2309, 0.4241],
      '38x100': [1.8305, 0.3427],
      '38x125': [1.2946, 0.2488],
      '38x150': [0.9338, 0.1808],
      '50x75': [2.5642, 0.2834],
      '50x100': [1.4816, 0.2001],
      '50x125': [1.012, 0.1378],
      '50x150': [0.7332, 0.0806],
    },
  },
  M75: {
    rafter: {
      '38x75': [-0.3315, 1.5815],
      '38x100': [0.5676, 0.7078],
      '38x125': [0.4931, 0.4849],
      '38x150': [0.452, 0.3016],
      '50x75': [-0.1308, 1.2387],
      '50x100': [0.5556, 0.4936],
      '50x125': [0.4422, 0.3411],
    },
    tie: {
      '38x75': [1.7022, 0.4149],
      '38x100': [0.9806, 0.3478],
      '38x125': [0.713, 0.2592],
      '50x75': [1.4553, 0.2846],
      '50x100': [0.8761, 0.1942],
      '50x125': [0.4413, 0.2467],
    },
  },
};

/** What `reeceChord` needs of a grade and a nominal size such as `38x100` (CIB-W18/15-14-4). Refuses any that was not fitted. */
export function reeceValues(
  member: Member,
  grade: 'M50' | 'M75',
  size: string,
): Pick<ReeceChord, 'member' | 'E' | 'fp' | 'pp' | 'm' | 'C'> {
  if (!Object.hasOwn(lines, grade)) throw new InputError('grade', `Found ${grade}. Give M50 or M75.`);
  const sizes = lines[grade][member];
  const line = Object.hasOwn(sizes, size) ? sizes[size] : undefined;
  if (!line) throw new InputError('size', `Found ${size}. Give one of ${Object.keys(sizes).join(', ')}.`);
  const { E, fp, [member]: pp } = stresses[grade];
  return { member, E, fp, pp, m: line[0], C: line[1] };
}
