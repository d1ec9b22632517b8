import { InputError } from '@timbercodes/units';
import type { Size } from '../material.js';
import type { NdsGlulam, NdsMsr, NdsScl } from './grades.js';
import { axialLayups, bendingLayups, msrGrades, sclGrades } from './rows.js';
import { ndsSize } from './size.js';
import { bySpelling, eitherOrder, ndsKey, speciesSpellings } from './spellings.js';

const spellingsOf = (species: string): readonly string[] => [species, ...(speciesSpellings[species] ?? [])];

const msrSpellings = ({ species, grade }: NdsMsr): string[] =>
  eitherOrder([grade, grade.replace('f', 'Fb'), grade.replace('f', '')], spellingsOf(species));

const msrIndex = /* @__PURE__ */ bySpelling(() => msrGrades.map((row) => [row, msrSpellings(row)] as const));

export function findMsr(name: string, size: Size | undefined): NdsMsr | undefined {
  const row = msrIndex.get(ndsKey(name).replace('msr', ''));
  const thickness = row && size && ndsSize(size).thickness;
  if (!thickness || thickness < 2.01) return row;
  const found = `found ${Number(thickness.toFixed(2))} in`;
  throw new InputError(
    '',
    `${row.name} is at most 2 in thick; ${found}. For a built-up member give one piece, and "plies".`,
  );
}

const glulamSpecies: Readonly<Record<string, string>> = { DF: 'DF-L', HF: 'Hem-Fir', SP: 'SP' };

/** The grade of the laminations in each combination of Table 5B. */
// prettier-ignore
const laminations: Readonly<Record<string, string>> = {
  1: 'L3', 2: 'L2', 3: 'L2D', 5: 'L1', 14: 'L3', 15: 'L2', 16: 'L1', 17: 'L1D',
  47: 'N2M12', 48: 'N2D12', 49: 'N1M16', 50: 'N1D14',
};

function glulamSpellings({ name, species, table }: NdsGlulam): string[] {
  const [symbol = '', second = ''] = name.split(' ');
  const woods = species === 'any' ? [] : [...spellingsOf(glulamSpecies[species] ?? species), `${species}/${species}`];
  if (table === '5B') {
    const symbols = [`Comb ${second}`, `Combination ${second}`];
    const marked = [second, ...symbols].map((start) => `${start} ${species} ${laminations[second]}`);
    return [...symbols, ...eitherOrder(symbols, woods), ...marked];
  }
  // 24F-V5 is made of two species, with other values, and neither is the usual one. DF rows stand first in the table.
  return [name, ...(symbol === '24F-V5' ? [] : [symbol]), ...(second === 'DF/HF' ? [] : eitherOrder([symbol], woods))];
}

const glulamIndex = /* @__PURE__ */ bySpelling(() =>
  [...bendingLayups, ...axialLayups].map((row) => [row, glulamSpellings(row)]),
);

export function findGlulam(name: string): NdsGlulam | undefined {
  const key = ndsKey(name).replace(/^(glb|glulam)|(glb|glulam)$/, '');
  if (key === '24fv5') throw new InputError('', '24F-V5 needs its species: write "24F-V5 DF/HF" or "24F-V5 SP".');
  return glulamIndex.get(key);
}

const brands: Readonly<Record<string, string>> = { LVL: 'Microllam', PSL: 'Parallam', LSL: 'TimberStrand' };

function sclSpellings({ name }: NdsScl): string[] {
  const [product = '', grade = ''] = name.split(' ');
  const branded = [brands[product] ?? product, `${brands[product]} ${product}`];
  return [...branded, ...eitherOrder([product, ...branded], [grade])];
}

const sclIndex = /* @__PURE__ */ bySpelling(() => sclGrades.map((row) => [row, sclSpellings(row)] as const));

export const findScl = (name: string): NdsScl | undefined => sclIndex.get(ndsKey(name));
