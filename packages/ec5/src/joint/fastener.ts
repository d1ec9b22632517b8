// Which of the code's sets of rules a fastener follows, and its own properties.
import { assumed, type Term, term } from '@timbercodes/calc';
import type { Connection, Fastener, FastenerKind } from '@timbercodes/elements/joint';
import type { Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { clause, exceeds } from './clauses.js';
import { isTimber, type Wood } from './wood.js';

/** The clauses that a fastener follows for spacing and group effect. */
export type Family = 'nail' | 'staple' | 'bolt' | 'dowel';

export const isScrew = ({ kind }: { kind: FastenerKind }): boolean => kind === 'screw' || kind === 'lag-screw';

export const isSmoothNail = ({ kind, shank }: Fastener): boolean => kind === 'nail' && shank !== 'ringed';

/** A screw above 6 mm follows the bolts only in a drilled hole (8.7.1). */
export function familyOf(kind: FastenerKind, d: number, predrilled: boolean): Family {
  if (kind === 'screw' || kind === 'lag-screw') return predrilled && exceeds(d, 6) ? 'bolt' : 'nail';
  return kind;
}

export function refuseOutOfRange({ fastener: { kind, d }, last, layers }: Connection): void {
  const [least, most] = kind === 'dowel' ? [6, 30] : kind === 'staple' ? [1, 8] : [1, 30];
  if (exceeds(least, d.value) || exceeds(d.value, most))
    throw new InputError(
      'fastener.d',
      `found ${+d.value.toFixed(2)} mm. Eurocode 5 is applied to a ${kind} of ${least} to ${most} mm.`,
    );
  if (last.substance === 'steel' && kind !== 'bolt' && kind !== 'dowel')
    throw new InputError(
      last.path,
      `is steel, but the point of a ${kind} must end in timber. List the layers from the head.`,
    );
  const steel = layers.filter(({ substance }) => substance === 'steel');
  const alternate = layers.every(
    (layer) => (layer.substance === 'steel') === ((layer.index - (steel[0]?.index ?? 0)) % 2 === 0),
  );
  if (steel.length > 0 && !alternate)
    throw new InputError(
      'layers',
      'mix shear planes of timber with those of steel, which Eurocode 5 does not cover. Let steel and timber alternate.',
    );
}

/** Why the hole must be drilled, with the limit as a ratio where the rule has one. */
export interface Drilling {
  readonly predrilled: boolean;
  /** The job says that the hole is not drilled, against the rule. */
  readonly breach?: { readonly limit: Term; readonly reason: string };
}

export function drillingOf(
  { fastener, predrilled }: Connection,
  woods: readonly (Wood | undefined)[],
  context: Context,
): Drilling {
  const { kind, d } = fastener;
  if (kind === 'bolt' || kind === 'dowel') return { predrilled: true };
  if (predrilled && kind !== 'staple') return { predrilled };
  const timbers = woods.filter(isTimber);
  const dense = timbers.map(({ values }) => values.density).find((density) => density && exceeds(density.value, 500));
  const hardwood = isScrew(fastener) && timbers.some((wood) => wood.kind === 'hardwood');
  const thick = kind !== 'screw' && exceeds(d.value, 6);
  const why = dense
    ? 'timber denser than 500 kg/m3'
    : thick
      ? `a ${kind} above 6 mm`
      : hardwood
        ? 'a screw in hardwood'
        : undefined;

  if (why && predrilled === undefined && kind !== 'staple') {
    context.warn('predrilling-needed', `The holes are taken as predrilled, as they must be for ${why}.`, 'predrilled');
    return { predrilled: true };
  }
  if (predrilled === undefined && kind !== 'staple')
    context.assume('not-predrilled', 'The holes are not predrilled.', 'predrilled');
  if (isScrew(fastener) && (exceeds(d.value, 6) || hardwood)) {
    const message = `Eurocode 5 asks for a drilled hole for ${hardwood ? 'a screw in hardwood' : 'a screw above 6 mm'}. Without one it is given the rules of undrilled nails, and its maker's assessment (ETA) has the last word.`;
    context.warn('screw-not-predrilled', message, 'predrilled');
  }
  const about = { label: 'limit for driving without a hole', clause: clause('8.3.1.1 (2)'), empirical: true };
  const limit = dense
    ? term('eta_drill', about)`${dense} / 500`
    : kind === 'nail' && thick
      ? term('eta_drill', about)`${d} / 6`
      : undefined;
  return { predrilled: false, breach: limit && { limit, reason: `The holes must be predrilled for ${why}.` } };
}

export function rootDiameter({ d, d1 }: Fastener, context: Context): Term {
  if (d1) return d1;
  context.assume(
    'root-diameter-assumed',
    "The screw's root diameter is taken as 0.6 d. Give fastener.d1.",
    'fastener.d1',
  );
  return term('d_1', { unit: 'mm', label: 'root diameter', condition: 'not given' })`0.6 * ${d}`;
}

/** The diameter that goes into embedment, yield moment, the modes and slip. */
export function effectiveDiameter(fastener: Fastener, context: Context): Term {
  if (!isScrew(fastener)) return fastener.d;
  const about = { unit: 'mm', label: 'effective diameter', clause: clause('8.7.1 (3)') };
  return fastener.dEffective ?? term('d_ef', about)`1.1 * ${rootDiameter(fastener, context)}`;
}

const ofMoment = (equation: string) => ({
  unit: 'N*mm',
  label: 'yield moment',
  clause: clause(equation),
  empirical: true,
});

export function yieldMoment(fastener: Fastener, d: Term, context: Context): Term {
  const { kind, shank, My, fu } = fastener;
  if (My) return My;
  if (kind === 'staple') {
    if (fu && exceeds(800, fu.value))
      throw new InputError(
        'fastener.fu',
        `found ${fu.value} MPa. The yield moment of a staple presumes wire of 800 MPa or more; else give My.`,
      );
    if (!fu)
      context.assume(
        'staple-wire',
        'The staples are of wire with a tensile strength of 800 MPa or more.',
        'fastener.fu',
      );
    return term('M_y_Rk', ofMoment('8.4 (8.29)'))`150 * ${d}^3`;
  }
  if (kind !== 'nail') {
    if (!fu)
      throw new InputError(
        'fastener.fu',
        `is missing. Give the tensile strength of the ${kind}, its grade (such as 4.6), or its yield moment My.`,
      );
    return term('M_y_Rk', ofMoment('8.5.1.1 (8.30)'))`0.3 * ${fu} * ${d}^2.6`;
  }
  if (fu && exceeds(600, fu.value))
    context.warn(
      'nail-wire',
      'The yield moment of a nail is given for wire of 600 MPa or more. Give a declared My.',
      'fastener.fu',
    );
  if (shank === 'ringed')
    context.assume(
      'yield-moment-assumed',
      "The ringed nail is given the yield moment of a round one. Give its maker's My.",
      'fastener.My',
    );
  const wire = fu ?? assumed('f_u', 600, 'The nails are of wire with a tensile strength of 600 MPa.', { unit: 'MPa' });
  const moment = term('M_y_Rk', ofMoment('8.3.1.1 (8.14)'));
  return shank === 'square' ? moment`0.45 * ${wire} * ${d}^2.6` : moment`0.3 * ${wire} * ${d}^2.6`;
}
