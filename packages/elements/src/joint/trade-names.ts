import { type SteelGrade, steelGrades, type TradeSize, tradeSizes } from '@timbercodes/connections';
import { InputError, parseQuantity, quote } from '@timbercodes/units';
import type { FastenerKind } from './parts.js';

/** A size as typed: a row of a table, or a plain diameter, which is of no one kind. */
export type NamedSize = TradeSize | { readonly d: number; readonly kind?: undefined };

/** What a name such as `M12 4.6` or `1/2 in lag screw` says. */
interface TradeName {
  readonly kind?: FastenerKind;
  readonly size: NamedSize;
  readonly grade?: SteelGrade;
}

const squeezed = (name: string): string =>
  name
    .toLowerCase()
    .replace(/^no\.?\s*/, '#')
    .replace(/[\s_-]+/g, '');

/** Reads `M12`, `16d common`, `#10`, `No. 10`, or a diameter with its unit. */
export function readSize(typed: string): NamedSize {
  const name = squeezed(typed.trim());
  const sizes = tradeSizes();
  const listed = sizes.find((size) => squeezed(size.name) === name);
  if (listed) return listed;

  const family = /^m\d/.test(name) ? 'bolt' : /^#/.test(name) ? 'screw' : /^\d+d(?!eg)/.test(name) ? 'nail' : undefined;
  if (family) {
    const names = sizes.filter(({ kind }) => kind === family).map((size) => size.name);
    const alike = names.filter((other) => family === 'nail' && parseInt(other) === parseInt(name));
    const offered = (alike.length > 0 ? alike : names).join(', ');
    throw new InputError('', `found ${quote(typed)}. Give a diameter with its unit, or one of: ${offered}.`);
  }
  if (!/[\d¼-¾⅛-⅞]/.test(name))
    throw new InputError(
      '',
      `found ${quote(typed)}. Give a size, such as M12, "1/2 in", 16d common, "#10" or "3.1 mm".`,
    );
  const d = parseQuantity(typed, 'length');
  if (d <= 0) throw new InputError('', `found ${quote(typed)}. It must be above zero.`);
  return { d };
}

const findGrade = (typed: string): SteelGrade | undefined =>
  steelGrades.find(({ name }) => name.toLowerCase() === squeezed(typed).replace(',', '.'));

export function readGrade(typed: string): SteelGrade {
  const grade = findGrade(typed);
  if (grade) return grade;
  throw new InputError(
    '',
    `found ${quote(typed)}. Give the strength itself, or one of: ${steelGrades.map(({ name }) => name).join(', ')}.`,
  );
}

const kindWords = /\b(?:(lag|coach)[ -]?(?:screw|bolt)|(?:wood )?(screw)|(nail|staple|bolt|dowel))s?\b/i;

/** Reads a size, with the kind and the grade before or after it. */
export function readTradeName(typed: string): TradeName {
  const [whole = '', lag, screw, other] = kindWords.exec(typed) ?? [];
  const kind = lag ? 'lag-screw' : ((screw ?? other)?.toLowerCase() as FastenerKind | undefined);
  const words = typed
    .replace(whole, ' ')
    .replace(/\b(grade|class)\b|,(?!\d)/gi, ' ')
    .trim()
    .split(/\s+/);
  const last = words.at(-1) as string;
  // After the size, a decimal number can only be a grade; before it, 4.6 may be a diameter.
  const graded = words.length > 1 && /^(\d+[.,]\d|[SA]\d{3})$/i.test(last);
  return {
    kind,
    size: readSize((graded ? words.slice(0, -1) : words).join(' ')),
    grade: graded ? readGrade(last) : undefined,
  };
}
