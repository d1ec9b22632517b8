import { field, type Field, materialField } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { type FastenerFields, fastenersField } from '../built-up/fasteners.js';
import { type SpanFields, spanFields } from '../built-up/fields.js';
import { timberField, type TimberFields } from '../built-up/timber.js';
import { sectionField } from '../member/fields.js';

export interface FlangeFields extends TimberFields {
  readonly fasteners: FastenerFields;
}

/** Two or three timbers on each other, joined by fasteners that slip. */
export interface JointedBeam extends SpanFields {
  readonly top?: FlangeFields;
  readonly web: TimberFields;
  readonly bottom?: FlangeFields;
}

export function jointedBeamField(): Field<JointedBeam> {
  const flange = field.object<FlangeFields>({
    material: materialField(),
    section: sectionField(),
    fasteners: fastenersField('Those that join it to the web.'),
  });
  const beam = field.object<JointedBeam>({
    top: field.described('The timber on top of the web.', field.optional(flange)),
    web: timberField('The timber to which the others are fixed.'),
    bottom: field.described('The timber under the web.', field.optional(flange)),
    ...spanFields(),
  });
  return field.refined(beam, (one) => {
    if (one.top ?? one.bottom) return one;
    throw new InputError('top', 'is missing. Give top, bottom or both; check a single timber as a beam.');
  });
}
