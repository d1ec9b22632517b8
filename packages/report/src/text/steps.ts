import type { ElementResult } from '@timbercodes/profile';
import type { UnitSystem } from '@timbercodes/units';
import { calculator, figureText, type Figure, type Line, lineText, remarksOn } from '../calculation.js';
import { checkName } from '../wording.js';
import type { Paint } from './terminal.js';

export function stepLine(line: Line, paint: Paint): string {
  const flags = [line.step.origin === 'override' && '[OVERRIDE]', line.step.unverified && '[UNVERIFIED]']
    .filter(Boolean)
    .join(' ');
  const remarks = remarksOn(line.step).join('; ');
  return `  ${paint(undefined, lineText(line).padEnd(34))}  ${flags && `${paint('yellow', flags)} `}${paint('dim', remarks)}`.trimEnd();
}

/** The whole calculation of one element under one code. */
export function calculationLines(result: ElementResult, units: UnitSystem, paint: Paint): string[] {
  const calculate = calculator(units);
  return result.checks.flatMap((check) => {
    const { carried, lines } = calculate(check.steps);
    const above = carried.map(({ step, results }) => `${step.symbol} = ${figureText(results[0] as Figure)}`).join(', ');
    return [
      '',
      paint('bold', `${result.id} ${result.code}: ${checkName(check)}`) +
        paint('dim', `  ${[check.clause, check.combination, check.location].filter(Boolean).join('; ')}`),
      ...(above ? [paint('dim', `  as above: ${above}`)] : []),
      ...lines.map((line) => stepLine(line, paint)),
    ];
  });
}
