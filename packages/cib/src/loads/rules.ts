import { type LoadRules, loads } from '@timbercodes/elements/loads';
import { materialValue } from '@timbercodes/elements/member';
import { cover, type Coverage } from '@timbercodes/profile';
import { meanDensity } from '../density.js';
import { basisOptions } from '../basis-options.js';
import type { Variant } from '../variant.js';
import { shortestDuration, strengthCombinations } from './combinations.js';
import { deflectionCriteria, deflectionOptions } from './deflection.js';

/** Load combinations and deflection: Chapter 3 of the draft, which serves both editions. */
export function loadsRules({ edition }: Variant): Coverage {
  const rules: LoadRules = {
    combinations: (cases, context) => strengthCombinations(edition, cases, context),
    durationOf: (cases) => shortestDuration(edition, cases),
    meanDensity: ({ material }, context) => meanDensity(material, context),
    stiffness: ({ material }) => ({ E: materialValue(material, 'E'), G: () => materialValue(material, 'G') }),
    deflection: (piece, cases, context) => deflectionCriteria(edition, piece, cases, context),
  };
  return cover(loads, rules, { options: [basisOptions, deflectionOptions] });
}
