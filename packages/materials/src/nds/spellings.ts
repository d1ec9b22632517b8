import { nameKey } from '../name-key.js';

/** A name as it is matched: also without dots, and with one way of writing "number" and "and better". */
export const ndsKey = (name: string): string =>
  nameKey(name)
    .replaceAll('.', '')
    .replace(/no(?=\d)/g, '#')
    .replace(/(?:&|and)(?:btr|better)/, '+');

/** By short name: the name in Table 12.3.3A, then other spellings. */
export const speciesSpellings: Readonly<Record<string, readonly string[]>> = {
  'DF-L': [
    'Douglas Fir-Larch',
    'DF',
    'DF/L',
    'D.Fir-L',
    'D.Fir',
    'Doug Fir',
    'Doug Fir-Larch',
    'Douglas Fir',
    'Douglas Fir/Larch',
  ],
  'DF-L (N)': ['Douglas Fir-Larch (North)', 'DF-L North', 'D.Fir-L (N)', 'D.Fir-L North', 'Douglas Fir-Larch (N)'],
  'DF-S': ['Douglas Fir-South', 'DF South', 'Douglas Fir (S)'],
  'Hem-Fir': ['Hem-Fir', 'HF', 'Hem/Fir'],
  'Hem-Fir (N)': ['Hem-Fir (North)', 'HF-N', 'HF North', 'Hem/Fir (N)'],
  SPF: ['Spruce-Pine-Fir'],
  'SPF-S': ['Spruce-Pine-Fir (South)', 'SPF South', 'Spruce-Pine-Fir (S)'],
  SP: ['Southern Pine', 'SYP', 'So. Pine', 'S. Pine', 'Southern Yellow Pine'],
  'Western Cedars': ['Western Cedars', 'Western Cedar'],
  'Western Woods': ['Western Woods'],
  Redwood: ['Redwood'],
  'Eastern White Pine': ['Eastern White Pine'],
  'White Oak': ['White Oak'],
};

const plainGrades: Readonly<Record<string, readonly string[]>> = {
  SS: ['Sel Str', 'Sel Struct', 'Select Structural'],
  'No.1 & Btr': ['N1 & Btr', '1 & Btr'],
  'No.1': ['N1', '1'],
  'No.2': ['N2', '2', 'No.2 & Btr', 'N2 & Btr', '2 & Btr'],
  'No.3': ['N3', '3'],
  'No.1/No.2': ['N1/N2', '1/2', 'No.1/2'],
  Stud: [],
  Construction: ['Const', 'Constr'],
  Standard: ['Std'],
  Utility: ['Util'],
};

const densities = { Dense: ['Dense', 'D'], 'Non-Dense': ['Non-Dense', 'ND'] };

/** What a spelling's key names. */
interface Spellings<Named> {
  get(key: string): Named | undefined;
}

/** The first to claim a key keeps it. The keys are made at the first search, so that importing costs nothing. */
export function bySpelling<Named>(entries: () => Iterable<readonly [Named, readonly string[]]>): Spellings<Named> {
  let index: Map<string, Named> | undefined;
  function make(): Map<string, Named> {
    const made = new Map<string, Named>();
    for (const [named, spellings] of entries())
      for (const key of spellings.map(ndsKey)) if (!made.has(key)) made.set(key, named);
    return made;
  }
  return { get: (key) => (index ??= make()).get(key) };
}

/** Each of the first words before each of the second, and after it. */
export const eitherOrder = (first: readonly string[], second: readonly string[]): string[] =>
  first.flatMap((one) => second.flatMap((other) => [`${one} ${other}`, `${other} ${one}`]));

function* gradeSpellings(): Generator<[string, string[]]> {
  for (const [grade, others] of Object.entries(plainGrades)) {
    const spellings = [grade, ...others];
    yield [grade, spellings];
    if (!['SS', 'No.1', 'No.2'].includes(grade)) continue;
    for (const [density, words] of Object.entries(densities)) {
      yield [grade === 'SS' ? `${density} SS` : `${grade} ${density}`, eitherOrder(spellings, words)];
    }
    if (grade !== 'SS') continue;
    for (const rating of ['86', '72', '65']) {
      yield [`Dense SS ${rating}`, eitherOrder(spellings, densities.Dense).map((dense) => `${dense} ${rating}`)];
    }
  }
}

export const speciesByKey: Spellings<string> = /* @__PURE__ */ bySpelling(() =>
  Object.entries(speciesSpellings).map(([short, others]) => [short, [short, ...others]]),
);

export const gradeByKey: Spellings<string> = /* @__PURE__ */ bySpelling(gradeSpellings);
