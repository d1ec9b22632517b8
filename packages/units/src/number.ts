import { InputError } from './input-error.js';
import { quote } from './wording.js';

/** Typographic spaces, minus signs, quotes and fractions in their plain forms. Superscripts stay: `10³` is not 103. */
export function plainText(text: string): string {
  if (/^[!-~]+( [!-~]+)?$/.test(text)) return text;
  return text
    .replace(/[\u200b-\u200f\u2060\ufeff\u00ad]/g, '')
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKC')}`)
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[⁄∕]/g, '/')
    .replace(/[−‐-―]/g, '-')
    .replace(/[″”“]|′′|’’/g, '"')
    .replace(/[′’‘]/g, "'")
    .replace(/\s+/g, ' ')
    .trim();
}

/** The longest start of a text that may be a number: a fraction, or digits with their marks and an exponent. */
export const NUMERAL: RegExp =
  /^(?:[+-] ?)?(?:(?:\d+(?: ?- ?| ))?\d+\/\d+|(?:\d{1,3}(?:[ ']\d{3}(?!\d))+(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)(?:[eE][+-]?\d+)?)/;

/**
 * The value of a whole {@link NUMERAL}; NaN if its marks make no sense. A comma before exactly three digits marks
 * thousands with a US unit, and otherwise has two readings, unless a second mark or a leading 0 settles it.
 */
export function readNumeral(numeral: string, us: boolean, unit = ''): number {
  if (/^-?\d+(\.\d+)?$/.test(numeral)) return Number(numeral);
  const sign = numeral.startsWith('-') ? -1 : 1;
  const digits = numeral.replace(/^[+-] ?/, '');
  const fraction = /^(?:(\d+)[ -]+)?(\d+)\/(\d+)$/.exec(digits);
  if (fraction) {
    const [whole, above, below] = [Number(fraction[1] ?? 0), Number(fraction[2]), Number(fraction[3])];
    // "11/2" is as likely 1 1/2 without its space as it is five and a half.
    if (above >= below && (fraction[1] !== undefined || above > 9)) return NaN;
    return sign * (whole + above / below);
  }
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits)) {
    if (us || /[.,].*[.,]/.test(digits)) return sign * Number(digits.replaceAll(',', ''));
  } else if (/^[1-9]\d{0,2}(\.\d{3})+,\d+$/.test(digits)) {
    return sign * Number(digits.replaceAll('.', '').replace(',', '.'));
  }
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const reading = (mark: string): string => `${numeral.replace(',', mark)} ${unit}`.trim();
    const found = quote(`${numeral} ${unit}`.trim());
    throw new InputError('', `${found} can be read as ${reading('')} or as ${reading('.')}; write the one you mean`);
  }
  return sign * Number(digits.replace(/[ ']/g, '').replace(',', '.'));
}

/** A pure number, or one as typed: `1.1`, `1,1`, `1/300`, `2e-3`. Throws an {@link InputError} for anything else. */
export function parseNumber(text: unknown): number {
  let value = typeof text === 'number' ? text : NaN;
  if (typeof text === 'string' && text.length <= 100) {
    const plain = plainText(text);
    if (NUMERAL.exec(plain)?.[0] === plain) value = readNumeral(plain, false);
  }
  if (!Number.isFinite(value)) throw new InputError('', `expected a number, such as 1.5; found ${quote(text)}`);
  return value + 0;
}
