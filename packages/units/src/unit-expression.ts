import { namedUnit, type Powers, type Unit } from './unit-names.js';

const AXES = 8;
const ONE: Unit = { size: 1, powers: [], us: false };

export const samePowers = (a: Powers, b: Powers): boolean => {
  for (let axis = 0; axis < AXES; axis++) if ((a[axis] ?? 0) !== (b[axis] ?? 0)) return false;
  return true;
};

function times(a: Unit, b: Unit, power: number): Unit {
  return {
    size: power < 0 ? a.size / b.size ** -power : a.size * b.size ** power,
    powers: Array.from({ length: AXES }, (_, axis) => (a.powers[axis] ?? 0) + power * (b.powers[axis] ?? 0)),
    us: a.us || b.us,
  };
}

/** A force and a length written as one word, either way round: `kNm`, `Nmm`, `ftlb`. The power is the last one's. */
function joined(word: string, power: number): Unit | undefined {
  for (let cut = word.length - 1; cut > 0; cut--) {
    const [first, second] = [namedUnit(word.slice(0, cut)), namedUnit(word.slice(cut))];
    if (!first || !second || first.us !== second.us) continue;
    const forceFirst = samePowers(first.powers, [1]) && samePowers(second.powers, [0, 1]);
    const lengthFirst = first.us && samePowers(first.powers, [0, 1]) && samePowers(second.powers, [1]);
    if (forceFirst || lengthFirst) return times(first, second, power);
  }
  return undefined;
}

/** Superscripts, the many dots, dashes and quotes, and `sq ft`, in their plain forms. */
function plain(text: string): string {
  return text
    .replace(/[º˚]/g, '°')
    .replace(/[″”“]|′′|’’|''/g, '"')
    .normalize('NFKC')
    .replace(/[′’‘]/g, "'")
    .replace(/[−‐-―]/g, '-')
    .replace(/[⁄∕]| per /g, '/')
    .replace(/\*\*/g, '^')
    .replace(/[·⋅•∙×]/g, '*')
    .replace(/(°|deg(?:rees?)?) ?([CF])$/i, 'deg$2')
    .replace(/\b(sq|cu)\.? ?([a-z]+)/gi, (_, kind: string, name: string) => name + (/s/i.test(kind) ? '2' : '3'))
    .replace(/\.(?=$|[-/ *)^])/g, '')
    .trim();
}

function product(text: string): Unit | undefined {
  const factor = /\s*([*/.-]?)\s*(?:\(([^()]+)\)|([A-Za-z]{1,12}|[°%#"'1]))(?:\^?(-?\d(?:\.\d+)?)(?!\d))?/y;
  let unit = ONE;
  while (factor.lastIndex < text.length) {
    const first = factor.lastIndex === 0;
    const match = factor.exec(text);
    if (!match) return undefined;
    const [whole, operator, group, word = '', exponent = '1'] = match;
    if (first ? operator : !operator && !/^\s/.test(whole)) return undefined;
    if (word === '1' && !(first && text[1] === '/')) return undefined;
    const sign = operator === '/' ? -1 : 1;
    const single = group ? product(group) : word === '1' ? ONE : namedUnit(word);
    const next = single ? times(ONE, single, Number(exponent)) : joined(word, Number(exponent));
    if (!next) return undefined;
    unit = times(unit, next, sign);
  }
  return unit;
}

const known = new Map<string, Unit | undefined>();

/** Reads `kN*m`, `kN-m`, `N/mm²` or `m/(N*s2)`. Each `/` divides by the one unit or bracket after it. */
export function readUnit(text: string): Unit | undefined {
  if (text.length > 40) return undefined;
  let unit = known.get(text);
  if (!unit && !known.has(text)) {
    if (known.size > 1000) known.clear();
    known.set(text, (unit = product(plain(text))));
  }
  return unit;
}
