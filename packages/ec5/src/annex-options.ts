import { field, type Field, type OptionSet, type Shape } from '@timbercodes/profile';
import type { AnnexValues, Psi } from './annex.js';
import { durations } from './duration.js';

export const criteria = ['inst', 'instQ', 'fin', 'netFin', 'quasi', 'additional'] as const;

/** A criterion of deflection. `additional` is what comes after the instantaneous deflection under permanent load. */
export type Criterion = (typeof criteria)[number];

export interface AnnexOptions {
  readonly annex?: AnnexValues;
}

/** A map in which each of these keys may hold the same sort of value. */
function each<Key extends string, T>(
  keys: readonly Key[],
  value: Field<T>,
): Field<{ readonly [K in Key]?: T } | undefined> {
  const shape = Object.fromEntries(keys.map((key) => [key, field.optional(value)]));
  return field.optional(field.object(shape as Shape<{ readonly [K in Key]?: T }>));
}

export function psiField(): Field<Psi | undefined> {
  return each(['psi0', 'psi1', 'psi2'], field.number({ min: 0, max: 1 }));
}

function annexField(): Field<AnnexValues> {
  const { number, object, optional } = field;
  const loads = ['floor', 'storage', 'roof', 'snow', 'wind'] as const;
  const partial = optional(number({ min: 0.5, max: 3 }));
  return object<AnnexValues>({
    gammaM: each(['solid', 'glulam', 'lvl', 'connections'], number({ min: 1, max: 3 })),
    kcr: each(
      ['solid', 'hardwood', 'glulam'],
      field.either(number({ above: 0, max: 1 }), object<{ fv: number }>({ fv: field.quantity('stress') })),
    ),
    duration: each(loads, field.choice(durations)),
    combination: optional(
      object<NonNullable<AnnexValues['combination']>>({
        rule: optional(combinationRuleField()),
        gammaG: partial,
        gammaGb: partial,
        gammaGFavourable: partial,
        gammaQ: partial,
        permanentAlone: optional(field.flag()),
      }),
    ),
    psi: each(loads, psiField()),
    deflectionLimits: each(criteria, number({ min: 10 })),
    vibration: optional(
      object<NonNullable<AnnexValues['vibration']>>({
        frequency: optional(field.quantity('frequency')),
        a: field.described('In mm/kN, as a bare number.', optional(number({ min: 0.1, max: 4 }))),
        b: optional(number({ min: 50, max: 150 })),
        damping: optional(number({ above: 0, max: 0.1 })),
        addedMass: optional(field.quantity('areaMass', 'nonNegative')),
      }),
    ),
  });
}

/** JSON has no way to keep the zero of an unquoted 6.10. */
export function combinationRuleField(): Field<'6.10' | '6.10ab'> {
  return field.scalar('6.10 or 6.10ab', { enum: ['6.10', '6.10ab', 6.1] }, (raw) =>
    raw === 6.1 || raw === '6.10'
      ? '6.10'
      : typeof raw === 'string' && /^6\.10a\/?b$/i.test(raw)
        ? '6.10ab'
        : undefined,
  );
}

export const annexOptions: OptionSet<AnnexOptions> = {
  fields: {
    annex: field.described(
      "Your own nationally determined values, in place of the annex's.",
      field.optional(annexField()),
    ),
  },
};
