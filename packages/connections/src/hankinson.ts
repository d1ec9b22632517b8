import { asTerm, type Term, term, type Value } from '@timbercodes/calc';

/** Hankinson (1921): a strength or capacity at an angle (rad) to the grain, in the unit of `along`. */
export function hankinson(along: Value, across: Value, angle: Value): Term {
  const [p, q, alpha] = [asTerm(along, 'f_0'), asTerm(across, 'f_90'), asTerm(angle, 'alpha', 'rad')];
  const about = { unit: p.unit, label: 'at an angle to the grain' };
  return term('f_alpha', about)`${p} * ${q} / (${p} * sin(${alpha})^2 + ${q} * cos(${alpha})^2)`;
}

/** Hankinson's formula where the value across the grain is given as `along / ratio`. */
export function hankinsonByRatio(along: Value, ratio: Value, angle: Value): Term {
  const [p, k, alpha] = [asTerm(along, 'f_0'), asTerm(ratio, 'k_90'), asTerm(angle, 'alpha', 'rad')];
  const about = { unit: p.unit, label: 'at an angle to the grain' };
  return term('f_alpha', about)`${p} / (${k} * sin(${alpha})^2 + cos(${alpha})^2)`;
}
