// Axial force with bending, and bending about both axes (3.9).
import { type Annotation, greatest, product, sum, type Term, term, type Value } from '@timbercodes/calc';
import { interaction, type Verdict } from '@timbercodes/profile';
import type { Bending } from './bending.js';
import type { Column } from './column.js';
import { within } from './limit.js';
import { type Axis, otherAxis } from './wood.js';

/** A moment, as the stress that it causes. */
export interface Bent {
  readonly bending: Bending;
  readonly stress: Term;
}

const aboutStress: Annotation = { unit: 'MPa', label: 'bending stress' };
const numbered = (stem: string, axis: Axis): string => stem + (axis === 'y' ? '1' : '2');

export function bentBy(moment: Term, bending: Bending): Bent {
  return { bending, stress: term(numbered('f_b', bending.axis), aboutStress)`${moment} / ${bending.S}` };
}

const withLimits = (verdict: Verdict, bents: readonly Bent[]): Verdict =>
  bents.reduce((sofar, { bending }) => within(sofar, bending.limit), verdict);

const aboutTensionEdge: Annotation = { label: 'tension edge', clause: 'NDS (3.9-1)' };
const aboutCompressionEdge: Annotation = { label: 'compression edge', clause: 'NDS (3.9-2)' };
const withoutStability: Annotation = { unit: 'MPa', label: 'bending value without C_L', clause: 'NDS 3.9.1' };
const withoutVolume: Annotation = { unit: 'MPa', label: 'bending value without C_V', clause: 'NDS 3.9.1' };

function times(symbol: string, Fb: Term, factors: readonly (Term | undefined)[], about: Annotation): Term {
  const present = factors.filter((factor) => factor !== undefined);
  return present.length > 0 ? product(symbol, [Fb, ...present], about) : Fb;
}

/** Eq. 3.9-1 and 3.9-2, from the tensile stress and F't. Only the stress on the gross area relieves the compression edge. */
export function tensionWithBending(ft: Term, gross: Term, strength: Term, bents: readonly Bent[]): Verdict {
  const shares = bents.map(({ stress, bending: { axis, Fb, volume, flatUse } }) => {
    const allowed = times(numbered('F_b_t', axis), Fb, [volume, flatUse], withoutStability);
    return term(numbered('eta_b', axis))`${stress} / ${allowed}`;
  });
  const expressions = [sum('eta_t', [term('eta_N')`${ft} / ${strength}`, ...shares], aboutTensionEdge)];
  for (const { stress, bending } of bents) {
    if (bending.axis === 'z' && !bending.critical) continue;
    const allowed = times('F_b_star2', bending.Fb, [bending.CL, bending.flatUse], withoutVolume);
    expressions.push(term('eta_c', aboutCompressionEdge)`(${stress} - ${gross}) / ${allowed}`);
  }
  return withLimits(interaction(expressions, 'NDS 3.9.1'), bents);
}

/** A compressive stress and the column that carries it. */
interface Compressed {
  readonly column: Column;
  readonly stress: Term;
}

const aboutSum: Annotation = { label: 'interaction', clause: 'NDS (3.9-3)' };
const aboutBuckling: Annotation = { label: 'share of the buckling load', clause: 'NDS 3.9.2' };
const aboutSideways: Annotation = { label: 'share of the buckling load about the weak axis', clause: 'NDS (3.9-4)' };
const unamplified: Annotation = { condition: 'buckled: the amplifier has no meaning' };

/** What the amplifier about an axis takes from 1: fc/F_cE, and (fb/F_bE)^2 of the moment about the other axis. */
function bucklingShare(axis: Axis, bents: readonly Bent[], axial: Compressed | undefined): Term | undefined {
  const FcE = axial?.column.critical[axis];
  const other = bents.find(({ bending }) => bending.axis === otherAxis(axis));
  const FbE = other?.bending.critical;
  const share = term(numbered('eta_E', axis), axis === 'z' || FbE ? aboutSideways : aboutBuckling);
  if (FcE && FbE) return share`${axial.stress} / ${FcE} + (${other.stress} / ${FbE})^2`;
  if (FcE) return share`${axial.stress} / ${FcE}`;
  return FbE && share`(${other.stress} / ${FbE})^2`;
}

const hasBuckled = (share: Term | undefined): share is Term => share !== undefined && share.value >= 1;

function bendingShare({ stress, bending: { axis, adjusted } }: Bent, buckling: Term | undefined): Term {
  const symbol = numbered('eta_b', axis);
  if (buckling && buckling.value < 1) return term(symbol)`${stress} / (${adjusted} * (1 - ${buckling}))`;
  return term(symbol, buckling && unamplified)`${stress} / ${adjusted}`;
}

/** Eq. 3.9-3 and 3.9-4. Without an axial force, Eq. 3.9-3 alone. */
export function compressionWithBending(axial: Compressed | undefined, bents: readonly Bent[]): Verdict {
  const buckling = { y: bucklingShare('y', bents, axial), z: bucklingShare('z', bents, axial) };
  const shares = bents.map((bent) => bendingShare(bent, buckling[bent.bending.axis]));
  const crushing = axial && term('eta_N')`${axial.stress} / ${axial.column.adjusted}`;
  if (crushing) shares.unshift(term('eta_c')`${crushing}^2`);
  const expressions = [sum('eta_sum', shares, aboutSum)];
  const sideways = [buckling.z, buckling.y].filter((share): share is Term => share?.about === aboutSideways);
  if (axial) expressions.push(...sideways);

  let verdict = interaction(expressions, 'NDS 3.9.2');
  if (hasBuckled(buckling.y) || hasBuckled(buckling.z)) {
    const all: Value[] = [expressions[0] as Term, ...[buckling.y, buckling.z].filter(hasBuckled)];
    const utilisation = greatest('eta', crushing ? [...all, crushing] : all, { label: 'utilisation' });
    verdict = { ...verdict, utilisation, reason: 'The member has buckled: its stresses reach the critical ones.' };
  }
  return withLimits(within(verdict, axial?.column.limit), bents);
}
