import { constant, given, interpolate, type Term, term } from '@timbercodes/calc';
import { chooseWord } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';

const diameters = [2.5, 2.8, 3.15, 3.75, 4.5, 5, 5.6];

/** In N: AS 1720-1975, as quoted in the papers of CIB-W18 meeting 11. */
const loads = {
  J1: [320, 360, 455, 630, 845, 1020, 1240],
  J2: [270, 320, 390, 530, 720, 865, 1050],
  J3: [230, 265, 330, 450, 605, 730, 883],
  J4: [175, 190, 230, 315, 420, 510, 620],
};

/** The basic working load of one nail of 2.5 to 5.6 mm in single shear in side grain, by the edition of 1975, not of 1988. */
export function as1975NailLoad(group: 'J1' | 'J2' | 'J3' | 'J4', diameter: number, seasoned = false): Term {
  const name = chooseWord(group, ['J1', 'J2', 'J3', 'J4'], 'group');
  if (!(diameter >= 2.5 && diameter <= 5.6))
    throw new InputError('diameter', `found ${diameter} mm. Give 2.5 to 5.6 mm.`);
  const rows = diameters.map((d, index) => [d, loads[name][index] as number] as const);
  const about = { unit: 'N', label: 'basic working load of a nail' };
  const green = interpolate(
    'Q',
    given('d', diameter, 'diameter', { unit: 'mm' }),
    { source: `AS 1720-1975, ${name}`, rows },
    about,
  );
  return seasoned
    ? term('Q_dry', about)`${constant('k_dry', 1.35, 'AS 1720-1975, seasoned timber')} * ${green}`
    : green;
}
