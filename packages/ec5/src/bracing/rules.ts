import { constant, given, tabulated, type Term, term } from '@timbercodes/calc';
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
import { braceForce, winterBracing } from '@timbercodes/stability/bracing';
import { InputError } from '@timbercodes/units';
import type { Variant } from '../variant.js';

const clause = 'EN 1995-1-1 9.2.5';

/** Table 9.2, recommended values. */
const factors = { ks: ['k_s', 4], kf1: ['k_f1', 50], kf2: ['k_f2', 80], kf3: ['k_f3', 30] } as const;

/** The code's support beside Winter's, and beside the force in one spring of the code's stiffness. */
function theoryTable({ timber, forces, supports }: Bracing, C: number, F: number): Listing {
  const { spacing: bay, bays = 2 } = supports as NonNullable<Bracing['supports']>;
  const [P, bow] = [forces.compression, bay / (timber === 'solid' ? 300 : 500)];
  const winter = winterBracing({ P, bay, bays, bow, movement: bow });
  const rows: Listing['rows'] = [
    [clause, C, F],
    [`Winter, ${bays} bays, moving as far as the bow`, winter.stiffness, winter.strength],
    ['one spring between two bays (Larsen)', C, C > (2 * P) / bay ? braceForce(P, bay, 2 * bow, C) : null],
  ];
  const columns = [{ label: 'rule' }, { label: 'stiffness', unit: 'N/mm' }, { label: 'force', unit: 'N' }];
  return { type: 'table', title: 'What each support needs', summary: true, columns, rows };
}

function check(bracing: Bracing, annex: Variant, context: Context): Evaluation {
  const { supports, system, timber } = bracing;
  if (!supports && !system) throw new InputError('supports', 'is missing. Give supports, a system, or both.');
  function factor(name: keyof typeof factors): Term {
    if (annex.id && !context.overrides(name))
      context.warn(
        'annex-value-unknown',
        `The annex's ${name} is not held here, so the recommended value is used. Give it in factors.`,
        'factors',
      );
    return context.factor(
      name,
      tabulated(factors[name][0], factors[name][1], 'Table 9.2', { unverified: name === 'kf3' }),
    );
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
    tables.push(theoryTable(bracing, C.value, F.value));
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
    const columns = [
      { label: 'stabilising load', unit: 'N/mm' },
      { label: 'EI', unit: 'N*mm2' },
    ];
    tables.push({ type: 'table', title: 'What the system needs', summary: true, columns, rows: [[q.value, EI.value]] });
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
    { factors: Object.keys(factors) },
  );
}
