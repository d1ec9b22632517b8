// The NDS sets no limit on deflection: these are the criteria of the International Building Code.
import { type Annotation, assumed, constant, given, type Term } from '@timbercodes/calc';
import { type DeflectionCriterion, type Factored, givenSpanOver, type LoadCase } from '@timbercodes/elements/loads';
import type { Piece } from '@timbercodes/elements/member';
import type { Conditions } from '../member/conditions.js';
import { woodOf } from '../member/wood.js';
import { type Row, sumsOf } from './combinations.js';
import { editionOf } from './edition.js';
import { loadOptions } from './options.js';

const clause = 'IBC Table 1604.3';
const aboutDead: Annotation = { label: 'share of the dead load that counts', clause: `${clause}, note d` };
const aboutLimit: Annotation = { label: 'span over the limit' };

/** The IBC counts only the creep under dead load: K_cr - 1, with the K_cr of NDS 3.5.2. */
function deadFactor(piece: Piece, { wet, context }: Conditions): Term {
  const { deadFactor: own } = context.options(loadOptions);
  if (own !== undefined) return given('k_dead', own, 'options.deadFactor', aboutDead);
  const timber = woodOf(piece).product === 'timber';
  const why = wet ? 'wet in service' : piece.green ? 'installed green' : timber ? 'a timber, which is sold green' : '';
  const factor = why ? 1 : 0.5;
  const message = `The total deflection counts ${factor.toFixed(1)} of the dead load, its creep, for wood that is ${why || 'installed and used dry'}.`;
  context.assume('dead-factor', message, 'options.deadFactor');
  return constant('k_dead', factor, why || 'installed and used dry', aboutDead);
}

function spanOver(id: 'live' | 'total', cases: readonly LoadCase[], { context }: Conditions): Term {
  const own = givenSpanOver(context.options(loadOptions), id, aboutLimit);
  if (own) return own;
  const floor =
    cases.every(({ type }) => type === 'dead') || cases.some(({ type }) => type === 'floor' || type === 'storage');
  const limit = floor ? { live: 360, total: 240 }[id] : { live: 240, total: 180 }[id];
  const use = floor ? 'a floor' : 'a roof with a ceiling that is not plaster';
  const message = `The ${id} deflection is limited to span/${limit}, as ${clause} has for ${use}.`;
  context.assume(`${id}-deflection-limit`, message, 'options.deflectionLimits');
  return assumed('n_lim', limit, message, aboutLimit);
}

/** `live` and `total`, under unfactored loads in ASD and LRFD alike. */
export function deflectionCriteria(
  piece: Piece,
  cases: readonly LoadCase[],
  conditions: Conditions,
): DeflectionCriterion[] {
  const { context } = conditions;
  const edition = editionOf(cases, context);
  const [snow, withLive] = edition === 22 ? [0.7, 0.525] : [1, 0.75];
  const rows: Row[] = [{ L: 1 }, { Lr: 1 }, { S: snow }, { L: 0.75, Lr: 0.75 }, { L: 0.75, S: withLive }];
  const gravity = rows.flatMap((row) => sumsOf(row, cases, `${clause}, with ASCE 7-${edition} 2.4.1`));
  const live = [...gravity, ...sumsOf({ W: 0.42 }, cases, `${clause}, note f`)];

  const permanent = cases.filter(({ type }) => type === 'dead');
  const factor = permanent.length > 0 ? deadFactor(piece, conditions) : undefined;
  const dead: Factored[] = factor?.value ? permanent.map((loadCase) => ({ loadCase, factor })) : [];
  const total = [...gravity, []].map((sum) => [...dead, ...sum]).filter((sum) => sum.length > 0);
  if (cases.some(({ type }) => type === 'storage')) {
    const message =
      'Storage load that stays in place creeps too, which these criteria leave out. Enter that part as dead.';
    context.warn('storage-creep', message, 'loads');
  }
  const criteria = [
    { id: 'live', name: 'live load', sums: live },
    { id: 'total', name: 'live load and creep', sums: total },
  ] as const;
  return criteria
    .filter(({ sums }) => sums.length > 0)
    .map((criterion) => ({ ...criterion, clause, spanOver: spanOver(criterion.id, cases, conditions) }));
}
