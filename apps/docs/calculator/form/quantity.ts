const numeral = String.raw`[-+−]?[\d.,][\d.,\s/]*`;

export const isNumeral = (typed: string): boolean => new RegExp(`^${numeral}$`).test(typed.trim());

/** `4 m` as its number and its unit. Anything else, such as `13 ft 6 in` or a number alone, has no unit apart. */
export function apart(value: string): { typed: string; unit?: string } {
  const [, typed, unit] = new RegExp(`^(${numeral}?) *([a-zA-Z°][^\\s]*)$`).exec(value) ?? [];
  return typed && unit && !/^x/i.test(unit) && !/^e[-+]?\d/i.test(unit)
    ? { typed: typed.trim(), unit }
    : { typed: value };
}

/** The chosen unit goes with a number alone. A unit that is typed wins. */
export const together = (typed: string, unit: string): string =>
  unit && isNumeral(typed) ? `${typed.trim()} ${unit}` : typed.trim();
