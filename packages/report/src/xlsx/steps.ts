// Steps as rows. Column C shows a value in the reader's units; formulas work on column E, in those of the step.
import type { Step } from '@timbercodes/calc';
import { displayUnit, type UnitSystem } from '@timbercodes/units';
import { replaceInputs, usualUnit } from '../calculation.js';
import { cellFormula, numeral } from './formula.js';
import type { Cell, Row } from './workbook.js';

export const stepWidths: readonly number[] = [20, 32, 12, 11, 12, 9, 48, 16, 48];

export const isInput = ({ origin }: Step): boolean =>
  origin === 'input' || origin === 'override' || origin === 'default';

const frozenAs: Readonly<Record<string, string>> = {
  table: 'frozen: table',
  analysis: 'frozen: analysis',
  constant: 'frozen: rule',
};

function kindOf(step: Step): string {
  if (isInput(step)) return step.origin === 'override' ? 'OVERRIDE' : (step.origin as string);
  return step.formula === undefined
    ? (frozenAs[step.origin ?? ''] ?? 'frozen')
    : step.condition
      ? 'frozen: branch'
      : '';
}

/** Gives each step of one element a row, once, however many checks use it. */
export class StepRows {
  private readonly placed = new Map<string, { readonly row: number; readonly symbol: string }>();

  constructor(
    private readonly rows: Row[],
    private readonly units: UnitSystem,
  ) {}

  /** Adds those of these steps that have no row yet. Returns the row of the last. */
  add(steps: readonly Step[]): number {
    const own = new Map<string, { readonly row: number; readonly symbol: string }>();
    let row = 0;
    for (const step of steps) {
      const formula = step.formula && cellFormula(step.formula, (name) => `E${own.get(name)?.row}`);
      // One field of the job is one cell, whatever each check calls it.
      const named = step.origin === 'input' ? '' : step.symbol.replace(/_\d+$/, '');
      const key = [named, step.value, step.unit, formula ?? step.source].join('|');
      let place = this.placed.get(key);
      if (!place) {
        this.placed.set(key, (place = { row: this.rows.length + 1, symbol: step.symbol }));
        const text = step.formula && replaceInputs(step.formula, (name) => own.get(name)?.symbol);
        this.rows.push(this.cells(step, place.row, formula, text));
      }
      own.set(step.symbol, place);
      row = place.row;
    }
    return row;
  }

  private cells(step: Step, row: number, formula: string | undefined, text: string | undefined): Cell[] {
    const { symbol, label, value, unit, source, condition, clause, unverified } = step;
    const long = unit === 'mm' && this.units === 'us' && value > 1500 ? displayUnit('m', 'us') : undefined;
    const shown = long ? { unit: long.unit, size: long.size * 1000 } : usualUnit(step, this.units);
    const scaled = (cell: string, by: string): string =>
      shown.size === 1 ? cell : `${cell}${by}${numeral(shown.size)}`;
    const figure = Number((value / shown.size).toPrecision(15));
    const [usual, basic]: Cell[] = isInput(step)
      ? [
          { value: figure, style: 'input' },
          { value, formula: scaled(`C${row}`, '*'), style: 'faint' },
        ]
      : [
          { value: figure, formula: scaled(`E${row}`, '/'), style: formula ? 'plain' : 'frozen' },
          { value, formula, style: 'faint' },
        ];
    const remarks = [unverified && 'UNVERIFIED', source?.replace(/^input: /, ''), condition, clause]
      .filter(Boolean)
      .join('; ');
    const middle: Cell = isInput(step) ? { value: figure, style: 'faint' } : text;
    return [symbol, label, usual, shown.unit, basic, unit, middle, kindOf(step), remarks];
  }
}
