import { nonNegativeTerm, positiveTerm, type Term, term, type Value } from '@timbercodes/calc';

/** A face of a rectangle: `left` and `right` bound the breadth, `bottom` and `top` the depth. */
export type Face = 'bottom' | 'top' | 'left' | 'right';

/** What is lost from each heated face, in mm. */
export type FaceDepths = Readonly<Partial<Record<Face, Value>>>;

/** What is left of a rectangle. */
export interface ResidualSection {
  /** Never below zero. */
  readonly b: Term;
  readonly h: Term;
  /** The loss over the size, in the worse direction. At 1 or more the section has burnt through. */
  readonly consumed: Term;
}

function shrink(size: Term, name: 'b' | 'h', first?: Value, second?: Value): { left: Term; lost?: Term } {
  const either = first ?? second;
  if (either === undefined) return { left: size };
  const one = nonNegativeTerm(either, 'd', 'mm');
  const rest = term(`${name}_fi`, { unit: 'mm', label: `residual ${name === 'b' ? 'breadth' : 'depth'}` });
  const share = term('eta_char', { label: `share of the ${name === 'b' ? 'breadth' : 'depth'} that is lost` });
  if (first === undefined || second === undefined) {
    return { left: rest`max(0, ${size} - ${one})`, lost: share`${one} / ${size}` };
  }
  if (first === second) return { left: rest`max(0, ${size} - 2 * ${one})`, lost: share`2 * ${one} / ${size}` };
  const other = nonNegativeTerm(second, 'd', 'mm');
  return { left: rest`max(0, ${size} - ${one} - ${other})`, lost: share`(${one} + ${other}) / ${size}` };
}

/** A rectangle less a depth on each heated face, with square corners. */
export function residualSection(section: { readonly b: Value; readonly h: Value }, lost: FaceDepths): ResidualSection {
  const across = shrink(positiveTerm(section.b, 'b', 'mm'), 'b', lost.left, lost.right);
  const down = shrink(positiveTerm(section.h, 'h', 'mm'), 'h', lost.bottom, lost.top);
  const worse = (across.lost?.value ?? -1) >= (down.lost?.value ?? -1) ? across.lost : down.lost;
  return { b: across.left, h: down.left, consumed: worse ?? term('eta_char')`0` };
}

/** The length in mm of those faces of a rectangle that are heated. */
export function heatedPerimeter(section: { readonly b: Value; readonly h: Value }, faces: readonly Face[]): Term {
  const flat = faces.filter((face) => face === 'bottom' || face === 'top').length;
  const b = nonNegativeTerm(section.b, 'b', 'mm');
  const h = nonNegativeTerm(section.h, 'h', 'mm');
  return term('p', { unit: 'mm', label: 'heated perimeter' })`${flat} * ${b} + ${faces.length - flat} * ${h}`;
}
