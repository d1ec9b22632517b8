import { type Annotation, given, type Term } from '@timbercodes/calc';
import { field, type Field } from '@timbercodes/profile';

/** The option for the limits on deflection, which every code reads. */
export interface DeflectionOptions {
  /** The n of span/n: one number, or a map by the code's criteria. */
  readonly deflectionLimits?: number | Readonly<Record<string, number>>;
}

/** The field of `deflectionLimits`, with a code's own sentence on it. */
export function deflectionLimitsField(description: string): Field<DeflectionOptions['deflectionLimits']> {
  const limit = field.number({ min: 10 });
  return field.option(description, field.either(limit, field.map(limit)));
}

/** The n of span/n that the job gives for one criterion, if it gives any. */
export function givenSpanOver(
  { deflectionLimits }: DeflectionOptions,
  criterion: string,
  about?: Annotation,
): Term | undefined {
  const own = typeof deflectionLimits === 'object' ? deflectionLimits[criterion] : deflectionLimits;
  return own === undefined ? undefined : given('n_lim', own, 'options.deflectionLimits', about);
}
