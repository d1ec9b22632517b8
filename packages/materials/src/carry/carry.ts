import type { BasisName, Material, Size } from '../material.js';
import { as1720Conversion } from './as1720.js';
import { cibConversion } from './cib.js';
import { type Conversion, stepsTo, type Timber, type Values, withDensities } from './conversion.js';
import { ndsConversion } from './nds.js';

const same = (values: Values): Values => values;

const conversions: Readonly<Record<string, Conversion>> = {
  en: { name: 'EN characteristic values', toEn: same, fromEn: same },
  nds: ndsConversion,
  as1720: as1720Conversion,
  cib: cibConversion,
};

/** The bases between which values can be carried. */
export const carriedBases: readonly BasisName[] = /* @__PURE__ */ Object.keys(conversions);

export const canCarry = (from: BasisName, to: BasisName): boolean =>
  carriedBases.includes(from) && carriedBases.includes(to);

/** A material on another basis, by way of the EN basis. What the codes test in different ways is left out. */
export function carry({ name, kind, basis: from, grade, values }: Material, to: BasisName, size?: Size): Material {
  const [source, target] = [conversions[from], conversions[to]] as [Conversion, Conversion];
  const row = grade ?? source.ownRow?.(kind, size);
  const sizeAdjusted = row?.sizeAdjusted;
  const carried = (reached: Values, message: string): Material => ({
    name,
    kind,
    basis: to,
    origin: 'carried',
    values: reached,
    ...(sizeAdjusted && { sizeAdjusted }),
    warnings: [{ id: 'carried-material', message }],
  });
  if (kind === 'lvl') {
    return carried(
      {},
      `${name}: LVL is not carried from ${source.name} to ${target.name}. Give the maker's values for this code.`,
    );
  }

  const timber: Timber = { kind, sizeAdjusted, sizeFactors: grade?.sizeFactors };
  const toEn = stepsTo('en', 'change of basis', source.unverified);
  const en = withDensities(source.toEn(values, timber, toEn), timber, toEn);
  const sentences = [
    `${name}: carried from ${source.name} to ${target.name}, for comparison and not for design.`,
    (source.unverified ?? target.unverified) && 'This conversion has not been tried on timber graded both ways.',
    row?.lostInCarrying,
  ];
  return carried(
    target.fromEn(en, timber, stepsTo(to, 'change of basis', target.unverified)),
    sentences.filter(Boolean).join(' '),
  );
}
