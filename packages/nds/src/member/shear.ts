// Shear, with and without a notch at the support (3.4).
import { type Annotation, assumed, constant, type Term, term } from '@timbercodes/calc';
import { fullWidth, type Notch, type Piece } from '@timbercodes/elements/member';
import type { Product } from '../factors/design-value.js';
import { inch } from '../us-units.js';
import type { Limit } from './limit.js';

const aboutCapacity: Annotation = { unit: 'N', label: 'shear capacity', clause: 'NDS 3.4.2' };
const aboutNotched: Annotation = { unit: 'N', label: 'shear capacity at the notch', clause: 'NDS 3.4.3.2' };

/** V', from F'v. */
export function shearCapacity(piece: Piece, Fv: Term, notch: Notch | undefined): Term {
  if (!notch) return term('V_adj', aboutCapacity)`2 / 3 * ${Fv} * ${piece.A}`;
  const [b, d, dn] = [fullWidth(piece), piece.h, notch.remaining];
  if (notch.face === 'supported') return term('V_adj', aboutNotched)`2 / 3 * ${Fv} * ${b} * ${dn} * (${dn} / ${d})^2`;
  const e = notch.length ?? assumed('e', dn.value, 'The notch reaches well past the support.', { unit: 'mm' });
  const depth = term('d_v', { unit: 'mm', label: 'depth that carries shear' })`
    ${d} - min(${e}, ${dn}) * (${d} - ${dn}) / ${dn}`;
  return term('V_adj', aboutNotched)`2 / 3 * ${Fv} * ${b} * ${depth}`;
}

function deepestNotch({ h }: Piece, { face }: Notch, product: Product): { most: Term; rule: string } {
  const clause = { lumber: 'NDS 4.4.3', timber: 'NDS 4.4.3', glulam: 'NDS 5.4.5', scl: 'NDS 8.4.1' }[product];
  const unverified = product === 'scl' && face === 'opposite';
  const most = term('d_notch_max', { unit: 'mm', label: 'deepest notch allowed', clause, unverified });
  const allows = (words: string): string => `${clause} allows ${words}`;
  if (product === 'lumber' || product === 'timber') return { most: most`${h} / 4`, rule: allows('1/4 of the depth') };
  if (face === 'opposite') return { most: most`2 * ${h} / 5`, rule: allows('2/5 of the depth') };
  if (product === 'scl') return { most: most`${h} / 10`, rule: allows('1/10 of the depth') };
  const cap = constant('d_cap', 3 * inch, '3 in', { unit: 'mm' });
  return { most: most`min(${h} / 10, ${cap})`, rule: allows('the lesser of 1/10 of the depth and 3 in') };
}

/** Nothing while the notch keeps within the limit on its depth. */
export function notchLimit(piece: Piece, notch: Notch, product: Product): Limit | undefined {
  const { most, rule } = deepestNotch(piece, notch, product);
  if (notch.depth.value <= most.value * (1 + 1e-9)) return undefined;
  const ratio = term('eta_notch', { label: 'notch over its limit' })`${notch.depth} / ${most}`;
  return { ratio, reason: `The notch is too deep: ${rule}.` };
}
