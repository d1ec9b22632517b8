import { isRecord } from '@timbercodes/profile';
import {
  formatNumber,
  formatPath,
  parseNumber,
  parseSection,
  type Path,
  readQuantity,
  unitSize,
} from '@timbercodes/units';
import { labelOf } from './form/layout.js';
import { apart, isNumeral } from './form/quantity.js';
import { fieldOf } from './job-text.js';

/** An input that can be varied, with a range about its value. */
export interface PlotInput {
  /** As `timber sweep --vary` names it. */
  readonly field: string;
  readonly label: string;
  readonly from: string;
  readonly to: string;
}

function about(number: number, unit: string): Pick<PlotInput, 'from' | 'to'> {
  const ends =
    unit === 'deg'
      ? [0, 90]
      : number === 0
        ? [0, 10]
        : !unit && Number.isInteger(number)
          ? [1, 2 * number + 2]
          : [number / 2, 1.5 * number];
  const [from = '', to = ''] = ends.sort((a, b) => a - b).map((end) => `${formatNumber(end, 2)} ${unit}`.trim());
  return { from, to };
}

function rangesAt(path: Path, value: string): [Path, ReturnType<typeof about>][] {
  const { typed, unit = '' } = apart(value);
  const quantity = readQuantity(value);
  try {
    if (path.at(-1) === 'section') {
      const size = parseSection(value);
      return (['h', 'b'] as const).map((side) => [[...path, side], about(size[side], 'mm')]);
    }
    if (quantity?.dimension === 'length' && !unit) return [[path, about(quantity.value / unitSize('ft'), 'ft')]];
    return isNumeral(typed) && (quantity || !unit) ? [[path, about(parseNumber(typed), unit)]] : [];
  } catch {
    return [];
  }
}

/** Every number of an element. One that is given by code is varied for all codes together. */
export function plotInputs(element: unknown, codeKeys: readonly string[]): PlotInput[] {
  const within = (value: unknown, path: Path): ReturnType<typeof rangesAt> => {
    if (Array.isArray(value)) return value.flatMap((item, at) => within(item, [...path, at]));
    if (!isRecord(value))
      return /^(id|title|service|duration|grade)$/.test(String(path.at(-1))) ? [] : rangesAt(path, String(value));
    const keyed = !['options', 'factors'].includes(String(path.at(-1)));
    return Object.entries(value).flatMap(([key, inner]) =>
      within(inner, keyed && codeKeys.includes(key) ? path : [...path, key]),
    );
  };
  const type = String(fieldOf(element, 'type'));
  const labelAt = (path: Path): string =>
    path
      .map((key, at) =>
        typeof key === 'number'
          ? ` ${key + 1}`
          : `, ${labelOf([type, ...path.slice(0, at + 1).filter((one) => typeof one === 'string')])}`,
      )
      .join('')
      .replace(/s( \d)/g, '$1')
      .slice(2);
  const inputs = within(element, []).map(([path, range]) => ({
    field: formatPath(path),
    label: labelAt(path),
    ...range,
  }));
  return inputs.filter(({ field }, at) => inputs.findIndex((other) => other.field === field) === at);
}
