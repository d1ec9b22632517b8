import type { Annex } from './annex.js';

// No annex was read in the original. The values come from handbooks, worked examples and public programs, which
// docs/codes/ec5.md lists; `unverified` marks those that rest on memory.

const byStrength = (solid: number, glulam: number): Annex['kcr'] => ({ solid: { fv: solid }, glulam: { fv: glulam } });

/** The national annexes that are held, by the part of their id after `ec5:`. */
export const annexes: readonly Annex[] = [
  {
    id: 'uk',
    name: 'United Kingdom',
    duration: { snow: 'short-term', wind: 'instantaneous' },
    combination: { gammaGb: 1.24875 },
    psi: { roof: { psi0: 0.7 }, wind: { psi0: 0.5 } },
    deflectionLimits: { netFin: 250 },
  },
  {
    id: 'de',
    name: 'Germany',
    gammaM: { solid: 1.3, glulam: 1.3, lvl: 1.3 },
    kcr: /* @__PURE__ */ byStrength(2, 2.5),
    duration: { snow: 'short-term', wind: 'short-term/instantaneous' },
    deflectionLimits: { inst: 300, fin: 200, quasi: 300 },
    glulamLateralStiffness: 1.4,
    biaxialBuckling: true,
  },
  {
    id: 'fr',
    name: 'France',
    uncracked: [
      { glulam: false, upToServiceClass: 2, upToSide: 150 },
      { glulam: true, upToServiceClass: 1 },
    ],
    duration: { snow: 'short-term', wind: 'instantaneous' },
    deflectionLimits: { instQ: 300, netFin: 200, fin: 125 },
  },
  {
    id: 'se',
    name: 'Sweden',
    kcr: { solid: { fv: 3 }, hardwood: { fv: 3 }, glulam: { fv: 3 } },
    kcrExposed: 0.67,
    duration: { snow: 'medium-term', wind: 'short-term' },
    combination: { rule: '6.10ab', gammaG: 1.35, gammaGb: 1.2015 },
    loadFactors: { byClass: [0.83, 0.91, 1], usual: 3 },
    psi: { snow: { psi0: 0.7, psi1: 0.4, psi2: 0.2 }, wind: { psi0: 0.3, psi1: 0.2, psi2: 0 } },
    unverified: ['kcrExposed', 'loadFactors.1', 'psi.snow.psi1', 'psi.snow.psi2', 'psi.wind.psi2'],
    unknown: ['deflectionLimits'],
  },
  {
    id: 'fi',
    name: 'Finland',
    duration: { snow: 'medium-term', wind: 'instantaneous' },
    combination: { rule: '6.10ab', gammaG: 1.35, gammaGb: 1.15, gammaGFavourable: 0.9, permanentAlone: true },
    psi: { snow: { psi0: 0.7, psi1: 0.4, psi2: 0.2 } },
    deflectionLimits: { inst: 400, netFin: 300, fin: 200 },
    unverified: ['combination', 'psi.snow', 'deflectionLimits'],
  },
  {
    id: 'no',
    name: 'Norway',
    gammaM: { solid: 1.25, glulam: 1.15, lvl: 1.15 },
    kcr: { glulam: 0.8 },
    duration: { snow: 'short-term', wind: 'instantaneous' },
    combination: { rule: '6.10ab', gammaG: 1.35, gammaGb: 1.2 },
    psi: { snow: { psi0: 0.7, psi1: 0.5, psi2: 0.2 } },
    unverified: ['gammaM.lvl'],
    unknown: ['deflectionLimits'],
  },
  {
    id: 'dk',
    name: 'Denmark',
    gammaM: { solid: 1.35, glulam: 1.3, lvl: 1.3, connections: 1.35 },
    duration: { snow: 'short-term', wind: 'instantaneous' },
    combination: { rule: '6.10ab', gammaG: 1.2, gammaGb: 1, gammaGFavourable: 0.9, permanentAlone: true },
    loadFactors: { byClass: [0.9, 1, 1.1], usual: 2 },
    psi: {
      floor: { psi0: 0.5, psi1: 0.3, psi2: 0.2 },
      storage: { psi0: 0.8, psi1: 0.8, psi2: 0.7 },
      snow: { psi0: 0.3 },
      wind: { psi0: 0.3 },
    },
    psi0WhenLeading: { wind: { snow: 0 }, storage: { snow: 0.6, wind: 0.6 } },
    unverified: ['gammaM.lvl', 'gammaM.connections', 'duration.wind', 'psi.storage'],
    unknown: ['deflectionLimits'],
  },
  {
    id: 'nl',
    name: 'the Netherlands',
    kcr: { solid: 1, hardwood: 1, glulam: 1 },
    duration: { snow: 'short-term', wind: 'short-term' },
    combination: { rule: '6.10ab', gammaG: 1.35, gammaGb: 1.2, gammaGFavourable: 0.9 },
    // The floor is that of offices; dwellings have 0.4.
    psi: { floor: { psi0: 0.5 }, snow: { psi0: 0 }, wind: { psi0: 0 } },
    deflectionLimits: { netFin: 250, additional: 333 },
    unverified: ['combination.gammaGFavourable'],
  },
  {
    id: 'at',
    name: 'Austria',
    kcr: /* @__PURE__ */ byStrength(2.3, 2.5),
    duration: { snow: 'short-term' },
    deflectionLimits: { quasi: 250, inst: 300 },
    unverified: ['duration.snow', 'combination', 'deflectionLimits.inst'],
    unknown: ['duration.wind', 'psi'],
  },
  {
    id: 'it',
    name: 'Italy',
    gammaM: { solid: 1.5, glulam: 1.45, lvl: 1.4, connections: 1.5 },
    kcr: { solid: { fv: 2 }, hardwood: { fv: 2 }, glulam: { fv: 2.5 } },
    // Snow goes by site: this is the longer class.
    duration: { snow: 'medium-term', wind: 'short-term' },
    combination: { gammaG: 1.5 },
    gammaGStructure: 1.3,
    deflectionLimits: { instQ: 300, fin: 200 },
    unknown: ['psi'],
  },
  {
    id: 'es',
    name: 'Spain',
    duration: { snow: 'short-term', wind: 'short-term' },
    combination: { gammaGFavourable: 0.8 },
    unverified: ['kcr', 'duration.snow', 'duration.wind', 'combination'],
    unknown: ['psi', 'deflectionLimits'],
  },
  {
    id: 'ie',
    name: 'Ireland',
    unverified: ['gammaM'],
    unknown: ['kcr', 'duration.snow', 'duration.wind', 'psi', 'deflectionLimits'],
  },
];
