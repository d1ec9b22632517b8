import { assumed, constant, type Term, term, type Value, asTerm } from '@timbercodes/calc';
import type { MaterialKind } from '@timbercodes/materials';

const ofSize = { label: 'size factor', clause: 'EN 1995-1-1 3.2 to 3.4', role: 'size' } as const;
const reference = (depth: number, what: string): Term =>
  constant('h_ref', depth, `reference size of ${what}`, { unit: 'mm' });
const solidDepth = /* @__PURE__ */ reference(150, 'solid timber');
const glulamDepth = /* @__PURE__ */ reference(600, 'glulam');
const lvlDepth = /* @__PURE__ */ reference(300, 'LVL');
const lvlLength = /* @__PURE__ */ constant('l_ref', 3000, 'reference length of LVL', { unit: 'mm' });
const usualExponent = /* @__PURE__ */ assumed(
  's',
  0.15,
  "The size exponent of LVL is taken as 0.15. Give the maker's as material.depthExponent.",
);

/** A size factor that does not apply, and why. */
export const noSizeFactor = (why: string, symbol = 'k_h'): Term => constant(symbol, 1, why, ofSize);

/** What the size factors need to know of a material. */
export interface SizedMaterial {
  readonly kind: MaterialKind;
  /** Characteristic, in kg/m3. Solid timber above 700 takes no increase. */
  readonly density?: Value;
  /** The exponent s of LVL; 0.15 if left out. */
  readonly depthExponent?: Value;
  /** Its strengths are those of the real section already. */
  readonly sizeAdjusted?: boolean;
}

/** k_h, (3.1) to (3.3). For LVL deeper than 300 mm it is below 1. */
export function depthFactor(
  size: Value,
  { kind, density, depthExponent, sizeAdjusted }: SizedMaterial,
  symbol = 'k_h',
): Term {
  if (sizeAdjusted) return noSizeFactor('the strength is that of this size', symbol);
  const depth = asTerm(size, 'h', 'mm');
  const factor = term(symbol, ofSize);
  if (kind === 'lvl') return factor`min((${lvlDepth} / ${depth})^${depthExponent ?? usualExponent}, 1.2)`;
  if (kind === 'glulam')
    return depth.value < 600
      ? factor`min((${glulamDepth} / ${depth})^0.1, 1.1)`
      : noSizeFactor('glulam of 600 mm or more', symbol);
  if (depth.value >= 150) return noSizeFactor('solid timber of 150 mm or more', symbol);
  return +(density ?? 0) > 700
    ? noSizeFactor('solid timber denser than 700 kg/m3', symbol)
    : factor`min((${solidDepth} / ${depth})^0.2, 1.3)`;
}

/** k_l of LVL in tension, (3.4). */
export function lengthFactor(length: Value, depthExponent: Value = usualExponent): Term {
  return term('k_l', ofSize)`min((${lvlLength} / ${asTerm(length, 'l', 'mm')})^(${depthExponent} / 2), 1.1)`;
}
