// What the NDS reads of a fastener, from its tables where the job does not say.
import { type Annotation, assumed, tabulated, type Term, term } from '@timbercodes/calc';
import { tradeSizes } from '@timbercodes/connections';
import type { Fastener } from '@timbercodes/elements/joint';
import type { Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { inch, inInches, psi } from '../us-units.js';

// NDS Tables L2 and L1: diameter, root and tip, in inches.
const lagScrews = [
  [0.25, 0.173, 0.15625],
  [0.3125, 0.227, 0.1875],
  [0.375, 0.265, 0.21875],
  [0.4375, 0.328, 0.28125],
  [0.5, 0.371, 0.3125],
  [0.625, 0.471, 0.40625],
  [0.75, 0.579, 0.5],
  [0.875, 0.683, 0.59375],
  [1, 0.78, 0.6875],
] as const;
const bolts = [
  [0.25, 0.189],
  [0.3125, 0.245],
  [0.375, 0.298],
  [0.5, 0.406],
  [0.625, 0.514],
  [0.75, 0.627],
  [0.875, 0.739],
  [1, 0.847],
] as const;

const matches = (d: Term, listed: number): boolean => Math.abs(listed / d.value - 1) <= 0.01;
const listedSizes = ({ kind, d }: Fastener) => tradeSizes().filter((size) => size.kind === kind && matches(d, size.d));

/** 1/4 in or more: the grain's direction, group action and the distances of 12.5.1 count. */
export const isLarge = ({ d }: Fastener): boolean => inInches(d.value) >= 0.25;

export const isPointed = ({ kind }: Fastener): boolean => kind !== 'bolt' && kind !== 'dowel';

/** Refuses what chapter 12 does not cover. */
export function requireCovered({ kind, d }: Fastener): void {
  if (kind === 'staple') {
    throw new InputError(
      'fastener.kind',
      'The NDS has no values for staples; use nail, screw, lag-screw, bolt or dowel.',
    );
  }
  if (inInches(d.value) > 1) {
    const found = Number(inInches(d.value).toFixed(3));
    throw new InputError('fastener.d', `Found ${found} in; the NDS covers fasteners of up to 1 in (25.4 mm).`);
  }
}

const aboutRoot: Annotation = { unit: 'mm', label: 'root diameter', clause: 'NDS 12.3.7' };

function listedRoot(fastener: Fastener): Term | undefined {
  const { kind, d } = fastener;
  if (kind === 'screw') {
    const [size] = listedSizes(fastener);
    return size?.d1 ? tabulated('D_r', size.d1, `${size.source}, ${size.name}`, aboutRoot) : undefined;
  }
  const [rows, table] = kind === 'lag-screw' ? [lagScrews, 'L2'] : [bolts, 'L1'];
  const row = rows.find(([listed]) => matches(d, listed * inch));
  return row && tabulated('D_r', row[1] * inch, `NDS Table ${table}, ${row[0]} in`, aboutRoot);
}

/** The diameter in the yield equations (12.3.7): the root of a screw, and of a bolt whose thread bears. */
export function diameterInShear(fastener: Fastener, threadsInBearing: boolean, context: Context): Term {
  const { kind, d, d1 } = fastener;
  if (kind === 'nail' || (!isPointed(fastener) && !threadsInBearing)) return d;
  const root = d1 ?? listedRoot(fastener);
  if (root) return root;
  const message = 'This is no US size, so its root diameter is taken as 0.65 d. Give fastener.d1.';
  context.warn('root-diameter', message, 'fastener.d1');
  return term('D_r', aboutRoot)`0.65 * ${d}`;
}

const aboutTip: Annotation = { unit: 'mm', label: 'length of the tip', clause: 'NDS 12.3.5.3' };

/** E, the tapered tip of a nail, wood screw or lag screw. */
export function tipLength({ kind, d }: Fastener): Term {
  const row = kind === 'lag-screw' ? lagScrews.find(([listed]) => matches(d, listed * inch)) : undefined;
  if (row) return tabulated('E_tip', row[2] * inch, `NDS Table L2, ${row[0]} in`, aboutTip);
  const diameters = kind === 'lag-screw' ? assumed('k_tip', 0.7, 'The tip of this lag screw is 0.7 d long.') : 2;
  return term('E_tip', aboutTip)`${diameters} * ${d}`;
}

const aboutHead: Annotation = { unit: 'mm', label: 'diameter of the head' };

/** D_H of a nail or wood screw: as given, else the smallest listed for its diameter. */
export function headDiameter(fastener: Fastener, context: Context): Term {
  if (fastener.head) return fastener.head;
  const [size] = listedSizes(fastener).sort((a, b) => (a.head ?? Infinity) - (b.head ?? Infinity));
  if (size?.head) {
    const source = `The head is the smallest listed for this diameter: that of the ${size.name} in ${size.source}.`;
    return assumed('D_H', size.head, source, aboutHead);
  }
  context.warn(
    'head-diameter',
    'This is no US size, so its head is taken as 2 d. Give fastener.head.',
    'fastener.head',
  );
  return term('D_H', aboutHead)`2 * ${fastener.d}`;
}

// NDS Table I1: the greatest diameter in inches, and F_yb in psi.
const commonSteel = [
  [0.142, 100_000],
  [0.177, 90_000],
  [0.236, 80_000],
  [0.273, 70_000],
  [0.344, 60_000],
] as const;
const hardenedSteel = [
  [0.142, 130_000],
  [0.192, 115_000],
  [0.207, 100_000],
] as const;

const aboutYield: Annotation = { unit: 'MPa', label: 'bending yield strength', clause: 'NDS 12.3.6', role: 'strength' };

/** F_yb: as given, else from Table I1 by the nominal diameter. */
export function bendingYieldStrength(fastener: Fastener): Term {
  if (fastener.fyb) return fastener.fyb;
  const D = inInches(fastener.d.value);
  const listed = (value: number, what: string): Term =>
    assumed('F_yb', value * psi, `F_yb is ${value} psi, as NDS Table I1 has for ${what}.`, aboutYield);
  if (!isPointed(fastener)) return listed(45_000, 'bolts');
  if (D < 0.099) {
    throw new InputError('fastener.fyb', 'NDS Table I1 has no bending yield strength under 0.099 in; give fyb.');
  }
  const hardened = fastener.hardened && fastener.kind === 'nail' && D >= 0.12;
  const hard = hardened ? hardenedSteel.find(([upTo]) => D <= upTo) : undefined;
  if (hard) return listed(hard[1], 'hardened nails of this diameter');
  return listed(commonSteel.find(([upTo]) => D <= upTo)?.[1] ?? 45_000, 'common steel of this diameter');
}
