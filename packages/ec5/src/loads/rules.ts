import { assumed, type Term, term } from '@timbercodes/calc';
import { loads } from '@timbercodes/elements/loads';
import { materialValue, type Piece } from '@timbercodes/elements/member';
import { cover, type Coverage } from '@timbercodes/profile';
import { annexOptions } from '../annex-options.js';
import { shearModulus } from '../member/strengths.js';
import type { Variant } from '../variant.js';
import { shortestDuration } from './actions.js';
import { strengthCombinations } from './combinations.js';
import { deflectionCriteria } from './deflection.js';
import { loadOptions } from './options.js';

function meanDensity({ material: { kind, values } }: Piece): Term {
  const about = { unit: 'kg/m3', label: 'mean density' };
  if (values.densityMean) return values.densityMean;
  if (values.density) return term('rho_mean', about)`1.2 * ${values.density}`;
  const heavy = kind === 'hardwood' ? 1100 : 550;
  return assumed('rho_mean', heavy, `The material has no density: self-weight is from ${heavy} kg/m3.`, about);
}

export function loadsRules(annex: Variant): Coverage {
  return cover(
    loads,
    {
      combinations: (cases, context) => strengthCombinations(cases, annex, context),
      durationOf: (cases, context) => shortestDuration(cases, annex, context),
      meanDensity,
      stiffness: ({ material }, context) => ({
        E: materialValue(material, 'E'),
        G: () => shearModulus(material, context),
      }),
      deflection: (piece, cases, context) => deflectionCriteria(piece, cases, annex, context),
    },
    { options: [annexOptions, loadOptions], factors: ['kdef'] },
  );
}
