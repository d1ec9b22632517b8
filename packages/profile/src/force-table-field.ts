import type { Field } from './field.js';
import * as field from './fields.js';

/** One value, or a map of them by code. */
type PerCode<T> = T | Readonly<Record<string, T>>;

/** How a job reads a table of member forces. Names of members and combinations may be patterns: `C*`, `B?`, `101..140`. */
export interface ForceTableSettings {
  readonly columns?: Readonly<
    Partial<Record<'member' | 'combination' | 'duration' | 'station' | 'code' | 'N' | 'My' | 'Mz' | 'V', string>>
  >;
  readonly units?: { readonly force?: string; readonly moment?: string };
  readonly durations?: Readonly<Record<string, PerCode<string>>>;
  readonly ignore?: { readonly members?: readonly string[]; readonly combinations?: PerCode<readonly string[]> };
  readonly negligible?: Readonly<Record<string, string>>;
}

const { described, either, list, map, object, optional, text } = field;

/** A name or a pattern, or a list of them. */
export function namesField(): Field<readonly string[]> {
  const name = text('a name, or a pattern such as "C*" or 101..140');
  return field.refined(either(name, list(name, { max: 100_000 })), (names) =>
    typeof names === 'string' ? [names] : names,
  );
}

export function forceTableField(): Field<ForceTableSettings> {
  const column = (about: string): Field<string | undefined> => described(about, optional(text("a column's heading")));
  const unit = (example: string): Field<string | undefined> => optional(text(`a unit, such as ${example}`));
  const duration = text('a load duration');
  return object<ForceTableSettings>({
    columns: described(
      'The heading of each column, where it is not the usual one. A minus before it turns the sign: N: -FX.',
      optional(
        object<NonNullable<ForceTableSettings['columns']>>({
          member: column('Names the member.'),
          combination: column('Names the load combination.'),
          duration: column("The duration of the load, in the code's own terms."),
          station: column('The place along the member.'),
          code: column('The one code that the row serves.'),
          N: column('Axial force; above zero is tension.'),
          My: column('Moment that bends the depth h; above zero is sagging.'),
          Mz: column('Moment that bends the breadth b.'),
          V: column('Shear force along the depth h.'),
        }),
      ),
    ),
    units: described(
      'For columns that name no unit.',
      optional(object<NonNullable<ForceTableSettings['units']>>({ force: unit('kN'), moment: unit('kN*m') })),
    ),
    durations: described(
      'The duration of each combination, by its name or a pattern: one, or a map by code.',
      optional(map(either(duration, map(duration)))),
    ),
    ignore: described(
      'Rows that are not to be checked, such as those of steel members or of service combinations.',
      optional(
        object<NonNullable<ForceTableSettings['ignore']>>({
          members: optional(namesField()),
          combinations: optional(either(namesField(), map(namesField()))),
        }),
      ),
    ),
    negligible: described(
      'For a column that no check uses, the most that you accept unchecked: { T: 0.05 kN*m }.',
      optional(map(text('a force or a moment with its unit'))),
    ),
  });
}
