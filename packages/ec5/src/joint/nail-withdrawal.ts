import { type Term, term } from '@timbercodes/calc';
import { atHead, atPoint, type AxialEnds, unknown, type Unknown } from './axial-ends.js';
import { clause } from './clauses.js';
import type { Design } from './design.js';
import { isSmoothNail } from './fastener.js';
import type { Wood } from './wood.js';

const stress = (label: string, equation: string) =>
  ({ unit: 'MPa', label, clause: clause(equation), role: 'strength', empirical: true }) as const;
const force = (label: string, equation: string) =>
  ({ unit: 'N', label, clause: clause(equation), role: 'strength' }) as const;
const ofShortPoint = { label: 'factor for a short penetration', clause: clause('8.3.2 (7)') };

/** Of a smooth nail where they are not declared. */
function smoothParameters({ values: { density } }: Wood): { fax?: Term; fhead?: Term } {
  if (!density) return {};
  return {
    fax: term('f_ax_k', stress('withdrawal parameter', '8.3.2 (8.25)'))`20e-6 * ${density}^2`,
    fhead: term('f_head_k', stress('pull-through parameter', '8.3.2 (8.26)'))`70e-6 * ${density}^2`,
  };
}

/** The length that holds the point: all of a smooth nail's penetration, the threaded part of another's. */
export function grippingLength({ joint: { fastener, last } }: Design): Term {
  return !isSmoothNail(fastener) && fastener.thread && fastener.thread.value < last.t.value ? fastener.thread : last.t;
}

export function nailEnds(design: Design): AxialEnds | Unknown {
  const { fastener, green, first } = design.joint;
  const { d, head } = fastener;
  const smooth = isSmoothNail(fastener);
  const drying = (value: Term | undefined): Term | undefined =>
    value && green
      ? term(`${value.symbol}_dried`, {
          unit: 'MPa',
          clause: clause('8.3.2 (8)'),
          condition: 'dries under load',
          unverified: true,
        })`2 / 3 * ${value}`
      : value;
  const parameter = (wood: Wood, name: 'fax' | 'fhead'): Term | undefined =>
    drying(fastener[name] ?? (smooth ? smoothParameters(wood)[name] : undefined));
  const lacking = (wood: Wood, name: string): Unknown =>
    smooth
      ? unknown(`${wood.layer.path}.material`, `Give the density of layer ${wood.layer.index + 1}.`)
      : unknown(`fastener.${name}`, `Give the maker's fastener.${name}.`);

  const [headSide, pointSide] = [design.woods[0], design.woods.at(-1) as Wood];
  if (pointSide.layer.substance === 'panel' && !fastener.fax)
    return unknown('fastener.fax', "Give the maker's fastener.fax for a point in a panel.");
  const fax = parameter(pointSide, 'fax');
  if (!fax) return lacking(pointSide, 'fax');
  const equation = smooth ? '8.3.2 (8.24)' : '8.3.2 (8.23)';
  const tpen = grippingLength(design);
  const short = term('k_pen', ofShortPoint);
  const share = smooth
    ? short`min(1, max(0, ${tpen} / (4 * ${d}) - 2))`
    : short`min(1, max(0, ${tpen} / (2 * ${d}) - 3))`;
  const point = atPoint(
    term('F_ax_point', force('withdrawal of the point', equation))`${share} * ${fax} * ${d} * ${tpen}`,
  );
  if (!headSide) return { timber: [point], clause: clause('8.3.2') };

  if (!head) return unknown('fastener.head', 'Give fastener.head, the diameter of the head.');
  const [fhead, faxHead] = [parameter(headSide, 'fhead'), parameter(headSide, 'fax')];
  if (!fhead || !faxHead) return lacking(headSide, 'fhead');
  const through = term('F_ax_head', force('pull-through of the head', equation));
  const value = smooth ? through`${faxHead} * ${d} * ${first.t} + ${fhead} * ${head}^2` : through`${fhead} * ${head}^2`;
  return { timber: [point, atHead(value)], clause: clause('8.3.2') };
}
