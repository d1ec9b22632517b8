import { asTerm, constant, type Term, term, type Value } from '@timbercodes/calc';
import type { Combination, LoadCase } from '@timbercodes/elements/loads';
import { type Context, field, type OptionSet } from '@timbercodes/profile';
import type { Annex } from '../annex.js';
import { companiesOf, psiOf, variableSets } from '../loads/actions.js';
import { fireClause } from './citation.js';

export interface FireOptions {
  readonly psiFire?: 'psi1' | 'psi2';
}

export const fireOptions: OptionSet<FireOptions> = {
  fields: {
    psiFire: field.described(
      'The factor on the leading variable load in fire: psi2 as recommended, psi1 under a national annex.',
      field.optional(field.choice(['psi1', 'psi2'])),
    ),
  },
};

function leadingFactor(annex: Annex, context: Context): 'psi1' | 'psi2' {
  const { psiFire } = context.options(fireOptions);
  if (psiFire) return psiFire;
  if (!annex.id) {
    context.assume(
      'psi-fire',
      'In fire the leading variable load takes psi2, as EN 1991-1-2 recommends.',
      'options.psiFire',
    );
    return 'psi2';
  }
  const message = `In fire the leading variable load takes psi1, the safer. Confirm the choice of ${annex.name} in options.psiFire.`;
  context.warn('psi-fire', message, 'options.psiFire');
  return 'psi1';
}

/** EN 1990 (6.11b): permanent load as it is, with every set of variable cases, each leading in turn. */
export function fireCombinations(cases: readonly LoadCase[], annex: Annex, context: Context): Combination[] {
  const clause = 'EN 1990 (6.11b)';
  const factor = constant('gamma_G', 1, clause, { label: 'load factor' });
  const permanent = cases.filter(({ type }) => type === 'dead').map((loadCase) => ({ loadCase, factor }));
  const variable = variableSets(cases)
    .flatMap(companiesOf)
    .map(({ leading, others }) => [
      { loadCase: leading, factor: psiOf(leading, leadingFactor(annex, context), annex, context) },
      ...others.map((loadCase) => ({ loadCase, factor: psiOf(loadCase, 'psi2', annex, context) })),
    ]);
  return [[], ...variable].map((acting) => ({ cases: [...permanent, ...acting], duration: 'fire', clause }));
}

/** One permanent and one variable load in any one unit, with the factors of the fire and of the cold design. */
export interface LoadMix {
  readonly G: Value;
  readonly Q: Value;
  readonly psiFi: Value;
  readonly gammaG: Value;
  readonly gammaQ: Value;
}

/** eta_fi, the share of the cold design load that acts in fire (EN 1995-1-2 2.4.2): a job's `fire.loadRatio`. */
export function fireLoadRatio(loads: LoadMix): Term {
  const [G, Q] = [asTerm(loads.G, 'G_k'), asTerm(loads.Q, 'Q_k')];
  const [psi, gammaG, gammaQ] = [
    asTerm(loads.psiFi, 'psi_fi'),
    asTerm(loads.gammaG, 'gamma_G'),
    asTerm(loads.gammaQ, 'gamma_Q'),
  ];
  const about = { label: 'share of the cold design load', clause: fireClause('2.4.2 (2.9)') };
  return term('eta_fi', about)`(${G} + ${psi} * ${Q}) / (${gammaG} * ${G} + ${gammaQ} * ${Q})`;
}
