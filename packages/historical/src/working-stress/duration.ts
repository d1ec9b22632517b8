import { type Term, tabulated } from '@timbercodes/calc';
import { chooseWord, type Context } from '@timbercodes/profile';
import type { Durations } from './loads.js';
import { survey } from './stresses.js';

/** The American scale, on which ten years of load is 1. The Philippine code has it too, with its own term for wind. */
export interface DurationScale extends Durations {
  factor(duration: string | undefined, context: Context): Term;
}

export function durationScale(wind: string, windFactor: number, section: string): DurationScale {
  const factors: Readonly<Record<string, number>> = {
    permanent: 0.9,
    '10 years': 1,
    '2 months': 1.15,
    '7 days': 1.25,
    [wind]: windFactor,
    impact: 2,
  };
  const terms = Object.keys(factors);
  return {
    terms,
    ofType: { dead: 'permanent', floor: '10 years', storage: '10 years', snow: '2 months', roof: '7 days', wind },
    factor(duration, context) {
      const word = chooseWord(duration, terms, 'duration');
      const about = { label: 'load duration factor', role: 'duration' } as const;
      return context.factor('CD', tabulated('C_D', factors[word] as number, `${survey(section)}, ${word}`, about));
    },
  };
}
