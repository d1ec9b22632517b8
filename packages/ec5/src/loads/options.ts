import { deflectionLimitsField, type DeflectionOptions } from '@timbercodes/elements/loads';
import { field, type OptionSet } from '@timbercodes/profile';
import type { Psi } from '../annex.js';
import { combinationRuleField, criteria, psiField } from '../annex-options.js';
import { durations, type LoadDuration } from '../duration.js';

export interface LoadOptions extends DeflectionOptions {
  readonly combination?: '6.10' | '6.10ab';
  readonly psi?: Readonly<Record<string, Psi | undefined>>;
  readonly loadDuration?: Readonly<Record<string, LoadDuration>>;
  readonly consequenceClass?: number;
  readonly structuralCases?: readonly string[];
}

const { choice, described, either, list, map, number, optional, refined, text } = field;
const psiList = refined(list(number({ min: 0, max: 1 }), { min: 3, max: 3 }), ([psi0, psi1, psi2]) => ({
  psi0,
  psi1,
  psi2,
}));

export const loadOptions: OptionSet<LoadOptions> = {
  fields: {
    combination: described(
      "EN 1990 (6.10), or the worse of (6.10a) and (6.10b); by default the annex's.",
      optional(combinationRuleField()),
    ),
    psi: described(
      'Combination factors by load case: { floor: { psi0, psi1, psi2 } }.',
      optional(map(either(psiField(), psiList))),
    ),
    loadDuration: described('Load duration by load case: { snow: medium-term }.', optional(map(choice(durations)))),
    consequenceClass: described(
      '1, 2 or 3, where the annex scales loads by it (the Swedish safety class).',
      optional(number({ min: 1, max: 3, whole: true })),
    ),
    structuralCases: described(
      'Permanent load cases that are structure, not finishes, where the annex tells them apart.',
      optional(list(text())),
    ),
    deflectionLimits: deflectionLimitsField(
      `Span over one number, or a map of ${criteria.join(', ')} that replaces the annex's set.`,
    ),
  },
  keys: { deflectionLimits: criteria },
};
