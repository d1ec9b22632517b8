import { given, interpolate, tabulated, type Term } from '@timbercodes/calc';
import { materialValue } from '@timbercodes/elements/member';
import type { Material } from '@timbercodes/materials';
import type { Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { fireClause } from './citation.js';

/** In mm/min: of a flat face, and the notional rate that covers corners and fissures too. */
export interface CharringRates {
  readonly flat: Term;
  readonly notional: Term;
}

// EN 1995-1-2 Table 3.1: the least characteristic density in kg/m³, and the notional rate. All have 0.65 mm/min on a flat face.
const softwoods = {
  solid: { row: 'solid softwood', density: 290, notional: 0.8 },
  glulam: { row: 'softwood glulam', density: 290, notional: 0.7 },
  lvl: { row: 'LVL', density: 480, notional: 0.7 },
} as const;

const flat = { unit: 'mm/min', label: 'one-dimensional charring rate' };
const notional = { unit: 'mm/min', label: 'notional charring rate' };

/** The rates of EN 1995-1-2 Table 3.1, or the job's own rate in place of both. */
export function charringRates(material: Material, charRate: number | undefined, context: Context): CharringRates {
  if (charRate !== undefined) {
    return {
      flat: given('beta_0', charRate, 'fire.charRate', flat),
      notional: given('beta_n', charRate, 'fire.charRate', notional),
    };
  }
  const { density } = material.values;
  const table = fireClause('Table 3.1');
  const least = material.kind === 'hardwood' ? 290 : softwoods[material.kind].density;
  if (density && density.value < least) {
    throw new InputError(
      'material',
      `Found a density of ${Math.round(density.value)} kg/m3; the charring rates of ${table} need ${least} kg/m3 or more. Give fire.charRate from tests.`,
    );
  }
  if (material.kind === 'hardwood') {
    const rho = materialValue(material, 'density');
    context.assume(
      'fire-not-beech',
      'The hardwood is not beech, which chars as fast as softwood. For beech give fire.charRate.',
      'material',
    );
    const source = `${table}, hardwood`;
    return {
      flat: interpolate(
        'beta_0',
        rho,
        {
          source,
          rows: [
            [290, 0.65],
            [450, 0.5],
          ],
        },
        flat,
      ),
      notional: interpolate(
        'beta_n',
        rho,
        {
          source,
          rows: [
            [290, 0.7],
            [450, 0.55],
          ],
        },
        notional,
      ),
    };
  }
  if (!density) context.assume('fire-density', `The density is at least the ${least} kg/m3 of ${table}.`, 'material');
  const row = softwoods[material.kind];
  return {
    flat: tabulated('beta_0', 0.65, `${table}, ${row.row}`, flat),
    notional: tabulated('beta_n', row.notional, `${table}, ${row.row}`, notional),
  };
}
