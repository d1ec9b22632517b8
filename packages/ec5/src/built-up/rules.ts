import { tabulated, type Term, term } from '@timbercodes/calc';
import {
  builtUp,
  type BuiltUpDesign,
  isPanel,
  type Panel,
  type Stage,
  type PartMaterial,
} from '@timbercodes/elements/built-up';
import { type Context, cover, type Coverage } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { annexOptions } from '../annex-options.js';
import type { Annex } from '../annex.js';
import { creepFactor, creepOf, durationOf, modificationFactor, serviceClassOf } from '../duration.js';
import { connectionFactor } from '../joint/wood.js';
import { materialFactor } from '../member/strengths.js';
import type { Variant } from '../variant.js';
import { glueLine, skinFault, skinWidth, webShear } from './panels.js';

const clauses = { webbed: '9.1.1', skin: '9.1.2', jointed: 'Annex B', spaced: 'C.3', lattice: 'C.4' };

/** Table 2.3. The annexes' own values for panels are not held, so that of LVL or solid timber is taken where it is higher. */
function panelFactor({ family }: Panel, annex: Annex, context: Context): Term {
  const veneered = family === 'plywood' || family === 'OSB';
  const national = materialFactor(veneered ? 'lvl' : 'solid', annex, context);
  const usual = tabulated('gamma_M', veneered ? 1.2 : 1.3, `Table 2.3, ${family}`, {
    label: 'partial factor for the panel',
    role: 'safety',
  });
  if (annex.id && !context.overrides('gammaMPanel'))
    context.assume(
      'panel-gamma',
      `The annex's partial factor for panels is not held: the greater of the recommended one and the annex's for ${veneered ? 'LVL' : 'solid timber'} is taken.`,
      'factors.gammaMPanel',
    );
  return context.factor('gammaMPanel', national.value > usual.value ? national : usual);
}

/** Table 3.1. The durations come from the loads, so one that a panel may not carry is refused at its product. */
function panelModification(
  serviceClass: ReturnType<typeof serviceClassOf>,
  duration: string,
  { product, path }: Panel,
): Term {
  const known = durationOf(duration);
  try {
    return modificationFactor(serviceClass, known, product);
  } catch (error) {
    if (!(error instanceof InputError) || error.issues[0]?.path !== 'duration') throw error;
    const message = `is ${product}, which may not carry ${known} load in service class ${serviceClass}. Use another panel.`;
    throw new InputError(`${path}.product`, message);
  }
}

/** 2.2.2 and 2.3.2.2. */
function stagesOf(kdef: (stuff: PartMaterial) => Term, context: Context): Pick<BuiltUpDesign, 'stages' | 'crept'> {
  const about = { label: 'after creep', clause: 'EN 1995-1-1 2.3.2.2' };
  const ultimate = (K: Term): Term =>
    term(`${K.symbol}_u`, {
      unit: 'N/mm',
      label: 'slip modulus for strength',
      clause: 'EN 1995-1-1 2.2.2',
    })`2 / 3 * ${K}`;
  const crept: Stage = {
    modulus: (mean, of) => term(`${mean.symbol}_fin`, { ...about, unit: 'MPa' })`${mean} / (1 + ${kdef(of)})`,
    slip: (K, one, other) =>
      term(`${K.symbol}_fin`, {
        ...about,
        unit: 'N/mm',
        unverified: true,
      })`${K} / (1 + 2 * sqrt(${kdef(one)} * ${kdef(other)}))`,
  };
  const final: Stage = {
    name: 'after creep',
    modulus(mean, of) {
      context.assume(
        'creep-in-strength',
        'Strength is checked with the mean moduli, and with those after the creep of a permanent load (psi_2 = 1), which bound all between.',
      );
      return crept.modulus(mean, of);
    },
    slip: (K, one, other) => crept.slip(ultimate(K), one, other),
  };
  return { crept, stages: [{ name: 'before creep', modulus: (mean) => mean, slip: ultimate }, final] };
}

function designOf(annex: Annex, service: string, context: Context): BuiltUpDesign {
  const serviceClass = serviceClassOf(service);
  const kdef = (stuff: PartMaterial): Term =>
    isPanel(stuff) ? context.factor('kdefPanel', creepFactor(serviceClass, stuff.product)) : creepOf(stuff, context);
  const kmod = (stuff: PartMaterial, duration: string): Term =>
    isPanel(stuff)
      ? context.factor('kmodPanel', panelModification(serviceClass, duration, stuff))
      : context.factor('kmod', modificationFactor(serviceClass, durationOf(duration)));
  const panelStrength: BuiltUpDesign['panelStrength'] = (panel, which, duration) =>
    term(`f_${which.slice(1)}_p_d`, {
      unit: 'MPa',
      label: 'design strength of the panel',
      clause: 'EN 1995-1-1 2.4.1',
    })`${kmod(panel, duration)} * ${panel.strength(which)} / ${panelFactor(panel, annex, context)}`;
  return {
    clause: (form) => `EN 1995-1-1 ${clauses[form]}`,
    ...stagesOf(kdef, context),
    panelStrength,
    connection(characteristic, one, other, duration) {
      const [first, second] = [kmod(one, duration), kmod(other, duration)];
      const both =
        first.value === second.value
          ? first
          : term('k_mod_j', { clause: 'EN 1995-1-1 2.3.2.1', role: 'duration' })`sqrt(${first} * ${second})`;
      return term('F_Rd', {
        unit: 'N',
        label: 'design capacity',
        clause: 'EN 1995-1-1 2.4.3',
      })`${both} * ${characteristic} / ${connectionFactor(annex, context)}`;
    },
    webShear: (web, duration) => webShear(web, panelStrength(web.panel, 'fv', duration)),
    glueLine,
    skinWidth,
    skinFault,
    widestGap: (joint) => (joint.endsWith('packs') ? 3 : 6),
    leastLocalSlenderness: 30,
    isLongTerm: (duration) => ['permanent', 'long-term'].includes(durationOf(duration)),
    latticeSlenderness: ({ length, centres, mu }) =>
      term('lambda_ef', { label: 'effective slenderness' })`2 * ${length} / ${centres} * max(1.05, sqrt(1 + ${mu}))`,
    columnsUnverified: true,
  };
}

/** Components and built-up columns: 9.1 and Annexes B and C. */
export function builtUpRules(annex: Variant): Coverage {
  return cover(
    builtUp,
    { design: (service, context) => designOf(annex, service, context) },
    { options: [annexOptions], factors: ['kmod', 'gammaM', 'kdef', 'kmodPanel', 'gammaMPanel', 'kdefPanel'] },
  );
}
