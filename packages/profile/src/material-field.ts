import type { Catalogue, Grade, MaterialValues, OwnMaterial } from '@timbercodes/materials';
import type { Field, Shape } from './field.js';
import * as field from './fields.js';
import type { Parsed } from './written.js';

type Bare = 'specificGravity' | 'depthExponent';

/** The user's own values as a job writes them: `{ kind: 'solid', fm: '24 MPa' }`. */
export type WrittenMaterial = Omit<OwnMaterial, keyof MaterialValues> &
  Pick<MaterialValues, Bare> & { readonly [Key in Exclude<keyof MaterialValues, Bare>]?: string };

/** A catalogue name, or the user's own values. */
export type NamedMaterial = string | Parsed<OwnMaterial, WrittenMaterial>;

const kind = (): Field<Grade['kind']> => field.choice(['solid', 'hardwood', 'glulam', 'lvl']);
const basis = (): Field<string> =>
  field.text('the basis of the values: en, nds, as1720 or cib', ['en', 'nds', 'as1720', 'cib']);

function values(): Shape<MaterialValues> {
  const stress = field.optional(field.quantity('stress'));
  const density = field.optional(field.quantity('density'));
  return {
    fm: stress,
    ft0: stress,
    ft90: stress,
    fc0: stress,
    fc90: stress,
    fv: stress,
    E: stress,
    E05: stress,
    E90: stress,
    G: stress,
    G05: stress,
    density,
    densityMean: density,
    specificGravity: field.optional(field.number({ above: 0, max: 1.5 })),
    depthExponent: field.optional(field.number({ min: 0, max: 1 })),
  };
}

export function materialField(): Field<NamedMaterial> {
  const own = field.object<OwnMaterial>({
    kind: field.optional(kind()),
    ...values(),
    name: field.optional(field.text()),
    basis: field.optional(basis()),
  });
  return field.described(
    'A catalogue name (timber materials lists them), or your own values on the basis of the code in force.',
    field.either(field.text('a grade, such as C24'), own),
  );
}

export function catalogueField(): Field<Catalogue> {
  const grade = field.object<MaterialValues & Pick<Grade, 'name' | 'kind'>>({
    name: field.text(),
    kind: kind(),
    ...values(),
  });
  return field.object<Pick<Catalogue, 'title' | 'basis' | 'grades'>>({
    title: field.text(),
    basis: basis(),
    grades: field.list(grade),
  });
}
