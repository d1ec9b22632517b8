import { check } from '@timbercodes/all';
import { describe, expect, test } from 'vitest';
import { checked, exampleJobs } from '../../../verification/src/examples.js';
import { calculator, replaceInputs } from './calculation.js';
import { symbolParts } from './symbols.js';

const mathematics = {
  ...Object.fromEntries(Object.getOwnPropertyNames(Math).map((name) => [name, Math[name]])),
  ln: Math.log,
  pi: Math.PI,
};

/** What a checker gets from the printed numbers on a pocket calculator. */
function recalculated({ formula, numbers }, nudge = Number) {
  const text = replaceInputs(formula, (name) =>
    name in numbers ? `(${nudge(Number(numbers[name].number), name)})` : `m.${name}`,
  );
  // eslint-disable-next-line no-new-func
  return new Function('m', `return ${text.replaceAll('^', '**')}`)(mathematics);
}

describe.each(['si', 'us'])('in %s units', (units) => {
  test.each(exampleJobs())('the numbers of %s work out as they are printed', (_, job) => {
    let count = 0;
    for (const result of checked(job).results) {
      const calculate = calculator(units);
      for (const line of result.checks
        .flatMap(({ steps }) => calculate(steps).lines)
        .filter(({ substituted }) => substituted)) {
        const [printed, found] = [Number(line.results[0].number), recalculated(line)];
        // Each number is rounded to four digits, and the result may be off by what that rounding can do to it.
        const effects = Object.keys(line.numbers).map(
          (name) => recalculated(line, (number, which) => (which === name ? number * 1.0005 : number)) - found,
        );
        const margin = effects.reduce((sum, effect) => sum + (Math.abs(effect) || 0), 0.001 * Math.abs(printed) + 1e-9);
        expect(Math.abs(found - printed), `${line.step.symbol} = ${line.formula}`).toBeLessThanOrEqual(margin);
        count++;
      }
    }
    expect(count).toBeGreaterThan(0);
  });
});

test('no step is shown twice, and what an earlier check showed is carried by its value', () => {
  const forces = { My: '3 kN*m', V: '4 kN' };
  const { checks } = check({
    code: 'ec5',
    type: 'member',
    material: 'C24',
    section: '45x220 mm',
    service: 'dry',
    duration: 'permanent',
    forces,
  });
  const calculate = calculator('si');
  const [bending, shear] = checks.map(({ steps }) => calculate(steps));
  expect(bending.lines.map(({ step }) => step.symbol)).toContain('k_mod');
  expect(shear.lines.map(({ step }) => step.symbol)).not.toContain('k_mod');
  expect(shear.carried.map(({ step }) => step.symbol)).toEqual(['k_mod', 'gamma_M', 'b', 'h']);
});

test.each([
  ['gamma_M', 'γ', 'M'],
  ['f_c_0_d', 'f', 'c,0,d'],
  ['k12', 'k', '12'],
  ['F_prime_b', 'F′', 'b'],
  ['C_Delta', 'C', 'Δ'],
  ['tau_constructor', 'τ', 'constructor'],
])('%s is typeset', (symbol, base, subscript) => {
  expect(symbolParts(symbol)).toEqual({ base, subscript });
});
