import { type Term, term } from '@timbercodes/calc';
import { builtUp, type BuiltUpDesign, isPanel, meanModuli, type PartMaterial } from '@timbercodes/elements/built-up';
import { type Context, cover, type Coverage, NotChecked } from '@timbercodes/profile';
import { brevityOf, climateClassOf, modificationFactor } from '../factors/modification.js';
import { basisOptions } from '../basis-options.js';
import { designStrength, materialCoefficientFor } from '../strength.js';
import { clauseOf, type Edition, type Variant } from '../variant.js';
import { isSlender, skinWidth, webShear } from './panels.js';

const clauses = { webbed: '7.1.1', skin: '7.1.2', jointed: 'Annex 7A', spaced: 'Annex 7B', lattice: 'Annex 7C' };

function designOf(edition: Edition, service: string, context: Context): BuiltUpDesign {
  const climate = climateClassOf(service);
  function kmod(stuff: PartMaterial, duration: string): Term {
    const ofTimber = modificationFactor(edition, duration, climate);
    if (!isPanel(stuff)) return context.factor('kmod', ofTimber);
    const message = `The code has no factors for ${stuff.family}: it is taken to lose strength and to creep as timber does.`;
    if (stuff.family === 'plywood' || context.overrides('kmodPanel'))
      context.assume('panel-as-timber', message, stuff.path);
    else context.warn('panel-as-timber', `${message} It does worse: set factors.kmodPanel.`, stuff.path);
    return context.factor('kmodPanel', ofTimber);
  }
  const gammaM = (): Term => materialCoefficientFor(false, context);
  const ofPanel = (): Term => context.factor('gammaMPanel', gammaM());
  const panelStrength: BuiltUpDesign['panelStrength'] = (panel, which, duration) =>
    designStrength(panel.strength(which), kmod(panel, duration), ofPanel());
  return {
    clause: (form) => clauseOf(edition, clauses[form]),
    stages: [meanModuli],
    panelStrength,
    connection(characteristic, one, other, duration) {
      const [first, second] = [kmod(one, duration), kmod(other, duration)];
      return term('F_Rd', {
        unit: 'N',
        label: 'design capacity',
      })`${second.value < first.value ? second : first} * ${characteristic} / ${gammaM()}`;
    },
    webShear: (web, duration) => webShear(web, panelStrength(web.panel, 'fv', duration)),
    webBuckling(web, duration) {
      if (!isSlender(web)) return undefined;
      if (!web.bending)
        throw new NotChecked(
          'The web is so slender that its buckling must be analysed. Give web.bendingModuli.',
          'web.bendingModuli',
        );
      return term('k_d', { label: 'factor on the critical stresses' })`${kmod(web.panel, duration)} / ${ofPanel()}`;
    },
    skinWidth,
    widestGap: () => 5,
    isLongTerm: (duration) => brevityOf(edition, duration) <= 1,
    latticeSlenderness({ rigid, mu, glued }) {
      const lambda = term('lambda_ef', { label: 'effective slenderness' });
      return glued ? lambda`${rigid} * max(1.05, sqrt(1 + ${mu}))` : lambda`${rigid} * sqrt(1 + ${mu})`;
    },
  };
}

/** Components and built-up columns: Chapter 7 of the draft and its annexes, which serve both editions. */
export function builtUpRules({ edition }: Variant): Coverage {
  return cover(
    builtUp,
    { design: (service, context) => designOf(edition, service, context) },
    { options: [basisOptions], factors: ['kmod', 'gammaM', 'kmodPanel', 'gammaMPanel'] },
  );
}
