import { type Term, term } from '@timbercodes/calc';
import { hankinsonByRatio } from '@timbercodes/connections';
import { NotChecked } from '@timbercodes/profile';
import { clause, exceeds } from './clauses.js';
import type { Design } from './design.js';
import type { Wood } from './wood.js';

const about = (equation: string) =>
  ({ unit: 'MPa', label: 'embedment strength', clause: clause(equation), role: 'strength', empirical: true }) as const;

/** The constant of k_90 in (8.33). */
const acrossGrain: Readonly<Record<string, number>> = { solid: 1.35, glulam: 1.35, lvl: 1.3, hardwood: 0.9 };

function underNail(wood: Wood, d: Term, predrilled: boolean, symbol: string): Term {
  const { t } = wood.layer;
  switch (wood.kind) {
    case 'plywood':
      return term(symbol, about('8.3.1.3 (8.20)'))`0.11 * ${wood.density()} * ${d}^(-0.3)`;
    case 'hardboard':
      return term(symbol, about('8.3.1.3 (8.21)'))`30 * ${d}^(-0.3) * ${t}^0.6`;
    case 'osb':
    case 'particleboard':
      return term(symbol, about('8.3.1.3 (8.22)'))`65 * ${d}^(-0.7) * ${t}^0.1`;
    default:
      return predrilled
        ? term(symbol, about('8.3.1.1 (8.16)'))`0.082 * (1 - 0.01 * ${d}) * ${wood.density()}`
        : term(symbol, about('8.3.1.1 (8.15)'))`0.082 * ${wood.density()} * ${d}^(-0.3)`;
  }
}

function underBolt(wood: Wood, d: Term, angle: Term | undefined, symbol: string): Term {
  const { kind, layer } = wood;
  if (kind === 'hardboard')
    throw new NotChecked('Eurocode 5 gives no embedment strength for bolts or dowels in hardboard.', layer.path);
  if (kind === 'plywood') return term(symbol, about('8.5.1.2 (8.36)'))`0.11 * (1 - 0.01 * ${d}) * ${wood.density()}`;
  if (kind === 'osb' || kind === 'particleboard')
    return term(symbol, about('8.5.1.2 (8.37)'))`50 * ${d}^(-0.6) * ${layer.t}^0.2`;
  return boltEmbedment(kind, wood.density(), d, angle, symbol);
}

/** (8.31) to (8.33), in timber of this kind and characteristic density. */
export function boltEmbedment(kind: string, density: Term, d: Term, angle: Term | undefined, symbol: string): Term {
  const along = term(symbol, about('8.5.1.1 (8.32)'))`0.082 * (1 - 0.01 * ${d}) * ${density}`;
  if (!angle || (angle.value === 0 && angle.origin !== 'default')) return along;
  const k90 = term('k_90', {
    clause: clause('8.5.1.1 (8.33)'),
    condition: kind,
    empirical: true,
  })`${acrossGrain[kind] as number} + 0.015 * ${d}`;
  return hankinsonByRatio(along.named('f_h_0_k'), k90, angle).with(
    { clause: clause('8.5.1.1 (8.31)'), role: 'strength' },
    symbol,
  );
}

/** The characteristic embedment strength of a layer at this angle to its grain; along it if left out. */
export function embedmentStrength(design: Design, wood: Wood, angle?: Term): Term {
  const { family, predrilled, joint } = design;
  const d = design.diameter();
  const symbol = `f_h_${wood.layer.index + 1}_k`;
  const asBolt = family === 'bolt' || family === 'dowel' || (joint.fastener.kind === 'nail' && exceeds(d.value, 8));
  return asBolt ? underBolt(wood, d, angle, symbol) : underNail(wood, d, predrilled, symbol);
}
