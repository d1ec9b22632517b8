import type { LoadCase } from '@timbercodes/elements/loads';
import type { Context } from '@timbercodes/profile';
import type { Asce7 } from './combinations.js';
import { loadOptions } from './options.js';

/** The edition of ASCE 7 in force, with what it means for these cases among the assumptions. */
export function editionOf(cases: readonly LoadCase[], context: Context): Asce7 {
  const { asce7 } = context.options(loadOptions);
  if (asce7 === undefined) {
    const snow = cases.some(({ type }) => type === 'snow')
      ? ' For snow mapped by ASCE 7-22 give options.asce7: 22.'
      : '';
    context.assume('asce7-edition', `Loads are combined by ASCE 7-16.${snow}`, 'options.asce7');
  }
  if (cases.some(({ type }) => type === 'wind')) {
    context.assume('wind-at-strength-level', 'Wind loads are at strength level, as ASCE 7 maps them.', 'loads');
  }
  return asce7 === 22 ? 22 : 16;
}
