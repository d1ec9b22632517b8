// The steps of an element's checks as a sheet shows them: in the reader's units, and none of them twice.
import type { Step } from '@timbercodes/calc';
import {
  consistentUnit,
  type DisplayUnit,
  displayUnit,
  formatNumber,
  parseQuantity,
  type UnitSystem,
} from '@timbercodes/units';

/** A number as it is printed, with its unit. */
export interface Figure {
  readonly number: string;
  readonly unit: string;
}

export interface Line {
  readonly step: Step;
  /** Missing for a step with a source, and where the formula is only a number. */
  readonly formula?: string;
  /** What stands for each name of the formula: a bare number, or one with its unit where the formula is empirical. */
  readonly numbers: Readonly<Record<string, Figure>>;
  /** Whether the formula with its numbers says more than the result does. */
  readonly substituted: boolean;
  /** The value in the units of the substitution, then in the usual ones where they differ. */
  readonly results: readonly Figure[];
}

export interface Calculation {
  /** Steps that an earlier check has shown and that this one uses. */
  readonly carried: readonly Line[];
  readonly lines: readonly Line[];
}

const digits = 4;

const prettyUnit = (unit: string): string =>
  unit
    .replace(/\*/g, '·')
    .replace(/(?<=[A-Za-z])\^?([234])(?![\d.])/g, (_, power: string) => '²³⁴'[Number(power) - 2] as string);

/** Without noise where a value is zero but for rounding. */
const figure = (value: number, unit: string): Figure => ({
  number: formatNumber(Math.abs(value) < 1e-13 ? 0 : value, digits),
  unit: prettyUnit(unit),
});

/** In N, mm and MPa or in lbf, in and psi, where every homogeneous formula works out as it stands. */
function consistent({ value, unit }: Step, units: UnitSystem): Figure {
  const shown = consistentUnit(unit, units);
  return figure(value / shown.size, shown.unit);
}

/** A pressure far below any strength of timber is a load on an area, and a K or γ in N/mm is a slip modulus, not a line load. */
export function usualUnit({ symbol, value, unit }: Step, units: UnitSystem): DisplayUnit {
  if (unit === 'N/mm' && /^(K|gamma)(_|$)/.test(symbol)) return consistentUnit(unit, units);
  if (unit === 'kg/m3' && units === 'us') return { unit: 'pcf', size: parseQuantity('1 pcf', 'density') };
  if (unit !== 'MPa' || value === 0 || Math.abs(value) >= 0.025) return displayUnit(unit, units, value);
  const load = displayUnit('kPa', units);
  return { unit: load.unit, size: load.size / 1000 };
}

export const figureText = ({ number, unit }: Figure): string => `${number} ${unit}`.trim();

const names = /(?<![\w.])[A-Za-z_]\w*/g;

/** A formula with each of its inputs replaced. */
export const replaceInputs = (formula: string, replace: (name: string) => string | undefined): string =>
  formula.replace(names, (name) => replace(name) ?? name);

function lineOf(step: Step, known: ReadonlyMap<string, Step>, units: UnitSystem): Line {
  const inputs = Object.keys(step.inputs ?? {});
  const usual = usualUnit(step, units);
  const all = [
    ...(step.empirical ? [figure(step.value, step.unit)] : []),
    consistent(step, units),
    figure(step.value / usual.size, usual.unit),
  ];
  const results = all.filter((result, index) => all.findIndex(({ unit }) => unit === result.unit) === index);
  const formula =
    inputs.length === 0 && !Number.isNaN(Number(step.formula)) ? undefined : step.conversion ? inputs[0] : step.formula;
  const number = (input: Step): Figure =>
    step.empirical ? figure(input.value, input.unit) : { ...consistent(input, units), unit: '' };
  return {
    step,
    formula,
    numbers: Object.fromEntries(inputs.map((name) => [name, number(known.get(name) as Step)])),
    substituted: inputs.length > 0 && formula !== inputs[0],
    results,
  };
}

/** Returns a function for one element's checks in turn, which remembers what it has shown. */
export function calculator(units: UnitSystem): (steps: readonly Step[]) => Calculation {
  const shown = new Map<string, number>();
  return (steps) => {
    const known = new Map(steps.map((step) => [step.symbol, step]));
    const identities = new Map<string, number>();
    const earlier = shown.size;
    const fresh = steps.filter((step, index) => {
      // Suffixes that tell like symbols apart differ from check to check, so a step is known by what it says.
      const says = step.formula
        ? replaceInputs(step.formula, (name) => identities.get(name)?.toString(36))
        : step.source;
      const key = `${step.symbol.replace(/_\d+$/, '')}|${step.value}|${says}`;
      if (!shown.has(key)) shown.set(key, shown.size);
      identities.set(step.symbol, shown.get(key) as number);
      return (shown.get(key) as number) >= earlier || index === steps.length - 1;
    });
    const used = new Set(fresh.flatMap(({ inputs = {} }) => Object.keys(inputs)));
    const line = (step: Step): Line => lineOf(step, known, units);
    return {
      carried: steps.filter((step) => used.has(step.symbol) && !fresh.includes(step)).map(line),
      lines: fresh.map(line),
    };
  };
}

/** `symbol = formula = numbers = result`, as plain text. */
export function lineText({ step, formula, numbers, substituted, results }: Line): string {
  const number = (name: string): string | undefined => {
    const found = Object.hasOwn(numbers, name) ? numbers[name] : undefined;
    return found && (found.unit || found.number.startsWith('-') ? `(${figureText(found)})` : found.number);
  };
  const rounded = formula?.replace(/\d+\.\d{7,}/g, (long) => formatNumber(Number(long), 6));
  const parts = [
    step.symbol,
    rounded,
    rounded && substituted ? replaceInputs(rounded, number) : undefined,
    ...results.map(figureText),
  ];
  return parts.filter(Boolean).join(' = ');
}

/** What is said beside a step: what it is, where it comes from, and when it applies. */
export function remarksOn({ label, source, condition, clause, origin }: Step): string[] {
  return [label, origin === 'default' ? `default: ${source?.replace(/\.$/, '')}` : source, condition, clause].filter(
    (remark): remark is string => !!remark,
  );
}
