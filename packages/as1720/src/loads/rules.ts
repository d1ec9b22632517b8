import { type Term, term } from '@timbercodes/calc';
import { type LoadRules, loads } from '@timbercodes/elements/loads';
import { materialValue, type Piece } from '@timbercodes/elements/member';
import { type Context, cover, type Coverage } from '@timbercodes/profile';
import { lvlMoistureFactor } from '../factors/climate.js';
import { durations, type LoadDuration } from '../factors/duration.js';
import { timberOptions } from '../timber-options.js';
import { moistureInService, timberOf } from '../timber.js';
import { brevityOf } from './cases.js';
import { strengthCombinations } from './combinations.js';
import { deflectionCriteria, deflectionOptions } from './deflection.js';
import { densityForWeight } from './density.js';

/** A mean modulus. Only LVL loses stiffness to moisture, by j6. */
function modulus({ material, service }: Piece, property: 'E' | 'G', context: Context): Term {
  const listed = materialValue(material, property);
  if (material.kind !== 'lvl') return listed;
  const j6 = lvlMoistureFactor(moistureInService(service, context.options(timberOptions))).named('j_6');
  return term(`${property}_j`, { unit: 'MPa', label: 'modulus in service' })`${j6} * ${listed}`;
}

/** Load combinations and deflection: AS/NZS 1170.0 Section 4, with the durations of AS 1720.1 Appendix G. */
export function loadsRules(): Coverage {
  const rules: LoadRules = {
    combinations: strengthCombinations,
    durationOf: (cases) => durations[Math.max(0, ...cases.map(brevityOf))] as LoadDuration,
    meanDensity: ({ material, service, green }, context) =>
      densityForWeight(timberOf(material, service, context, green), context),
    stiffness: (piece, context) => ({ E: modulus(piece, 'E', context), G: () => modulus(piece, 'G', context) }),
    deflection: deflectionCriteria,
  };
  return cover(loads, rules, { options: [timberOptions, deflectionOptions], factors: ['j2'] });
}
