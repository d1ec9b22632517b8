import { asTerm, constant, tabulated, type Term, term, type Value, valueOf } from '@timbercodes/calc';

const ofMoisture = { label: 'moisture factor', clause: 'AS 1720.1 2.4.2', role: 'moisture' } as const;
const ofLvl = { label: 'moisture factor of LVL', clause: 'AS 1720.1 Section 8', role: 'moisture' } as const;
const ofTemperature = { label: 'temperature factor', clause: 'AS 1720.1 2.4.3', role: 'moisture' } as const;

/** k4 of seasoned timber and glulam (AS 1720.1 2.4.2), from the annual mean moisture content in per cent. */
export function moistureFactor(emc: Value): Term {
  return term('k_4', ofMoisture)`min(1, max(0.7, 1 - 0.3 * (${asTerm(emc, 'EMC')} - 15) / 10))`;
}

/** k4 of LVL in tension and shear, which is also j6 on its modulus, from the moisture content in per cent. */
export function lvlMoistureFactor(emc: Value): Term {
  return term('k_4', ofLvl)`min(1, max(0.8, 1.3 - 0.02 * ${asTerm(emc, 'EMC')}))`;
}

const byThickness = [
  [38, 1.15],
  [50, 1.1],
  [75, 1.05],
] as const;

/** k4 of unseasoned timber that dries before its full load comes (AS 1720.1 2.4.2), from its least dimension in mm. */
export function partialSeasoningFactor(leastDimension: Value): Term {
  const row = byThickness.find(([upTo]) => valueOf(leastDimension) <= upTo + 1e-6);
  const source = `partly seasoned timber, least dimension ${row ? `up to ${row[0]}` : 'over 75'} mm`;
  return tabulated('k_4', row?.[1] ?? 1, source, ofMoisture);
}

export const unseasonedMoistureFactor: Term = /* @__PURE__ */ constant('k_4', 1, 'unseasoned timber', ofMoisture);

/** k6 (AS 1720.1 2.4.3): 0.9 for seasoned timber north of 16° S, or in coastal Queensland north of 25° S. */
export function temperatureFactor(tropical: boolean, seasoned = true): Term {
  if (tropical && seasoned) return constant('k_6', 0.9, 'seasoned timber in the tropics', ofTemperature);
  return constant('k_6', 1, tropical ? 'unseasoned timber' : 'outside the tropics', ofTemperature);
}
