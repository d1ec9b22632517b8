import { constant, given, type Term, term } from '@timbercodes/calc';
import { type Bracing, bracings } from '@timbercodes/elements/bracing';
import { givenLength } from '@timbercodes/elements/member';
import {
  type Context,
  cover,
  type Coverage,
  type Evaluation,
  type Listing,
  type Outcome,
  ratio,
} from '@timbercodes/profile';

import { InputError } from '@timbercodes/units';
import type { Variant } from '../variant.js';
import { supportTable, systemTable } from './comparison.js';
import { type BracingFactor, bracingFactor, recommendedFactors } from './factors.js';

const clause = 'EN 1995-1-1 9.2.5';

function check(bracing: Bracing, annex: Variant, context: Context): Evaluation {
  const { supports, system, timber } = bracing;
  if (!supports && !system) throw new InputError('supports', 'is missing. Give supports, a system, or both.');
  function factor(name: BracingFactor): Term {
    if (annex.id && !annex.bracing && !context.overrides(name))
      context.warn(
        'annex-value-unknown',
        `The annex's ${name} is not held here, so the recommended value is used. Give it in factors.`,
        'factors',
      );
    return context.factor(name, bracingFactor(name, bracing, annex));
  }
  const N = given('N_d', bracing.forces.compression, 'forces.compression', { unit: 'N' });
  const checks: Outcome[] = [];
  const required: Record<string, number> = {};
  const tables: Listing[] = [];
  function against(id: string, demand: Term, value: number | undefined, path: string): void {
    if (value === undefined) context.skip(id, `Give ${path} to check it against what is needed.`, path);
    else checks.push({ id, ...ratio(demand, given('R_d', value, path, { unit: demand.unit }), clause) });
  }
  if (supports) {
    const a = givenLength('a', supports.spacing, 'supports.spacing');
    const C = term('C', { unit: 'N/mm', label: 'stiffness needed', clause })`${factor('ks')} * ${N} / ${a}`;
    const F = term('F_d', {
      unit: 'N',
      label: 'force on a support',
      clause,
    })`${N} / ${factor(timber === 'solid' ? 'kf1' : 'kf2')}`;
    against('support-stiffness', C, supports.stiffness, 'supports.stiffness');
    against('support-force', F, supports.capacity, 'supports.capacity');
    Object.assign(required, { stiffness: C.value, force: F.value });
    tables.push(supportTable(bracing, annex, C.value, F.value));
  }
  if (system) {
    const l = givenLength('l', system.span, 'system.span');
    const kl = term('k_l', { clause })`min(1, sqrt(${constant('l_ref', 15_000, '(9.38)', { unit: 'mm' })} / ${l}))`;
    const n = given('n', system.members, 'system.members');
    const q = term('q_d', {
      unit: 'N/mm',
      label: 'stabilising load',
      clause,
    })`${kl} * ${n} * ${N} / (${factor('kf3')} * ${l})`;
    if (system.load === undefined) context.assume('no-wind', 'No wind acts on the bracing system.', 'system.load');
    const total = term('q_tot', {
      unit: 'N/mm',
    })`${q} + ${given('q_w', system.load ?? 0, 'system.load', { unit: 'N/mm' })}`;
    against('system-load', total, system.capacity, 'system.capacity');
    const limit = term('u_lim', { unit: 'mm', clause, unverified: true })`${l} / 500`;
    const EI = term('EI_req', { unit: 'N*mm2', label: 'stiffness needed' })`5 * ${total} * ${l}^4 / (384 * ${limit})`;
    against('system-stiffness', EI, system.EI, 'system.EI');
    Object.assign(required, { spanFactor: kl.value, load: q.value, EI: EI.value });
    tables.push(systemTable(bracing, annex, { kl: kl.value, q: q.value, EI: EI.value }));
  }
  context.assume(
    'straightness',
    `The members are straight to 1/${timber === 'solid' ? 300 : 500} between their supports.`,
  );
  return { checks, details: () => ({ required }), exhibits: () => tables };
}

/** Single supports and bracing systems to EN 1995-1-1 9.2.5. */
export function bracingRules(annex: Variant): Coverage {
  return cover(
    bracings,
    { check: (bracing, context) => check(bracing, annex, context) },
    { factors: Object.keys(recommendedFactors) },
  );
}
