import { field, type Field, type Quantity } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { type SpanFields, spanFields } from '../built-up/fields.js';
import { type PanelFields, panelFields } from '../built-up/panel.js';
import { timberField, type TimberFields } from '../built-up/timber.js';

export interface WebFields extends PanelFields {
  readonly G: Quantity;
  readonly fv: Quantity;
  readonly bendingModuli?: { readonly along: Quantity; readonly across: Quantity };
}

/** A glued I or box beam: timber flanges, and one or two webs of a panel. */
export interface WebbedBeam extends SpanFields {
  readonly shape: 'I' | 'box';
  readonly depth: Quantity;
  readonly flange: TimberFields;
  readonly bottomFlange?: TimberFields;
  readonly web: WebFields;
  readonly groove?: Quantity;
}

const { described, object, optional, quantity } = field;

function checked(beam: WebbedBeam): WebbedBeam {
  const { groove, flange, bottomFlange = flange } = beam;
  const [top, bottom] = [flange.section, bottomFlange.section];
  if (beam.depth <= top.h + bottom.h)
    throw new InputError('depth', 'leaves no web between the flanges. Give the whole depth of the beam.');
  if (beam.shape === 'box' && top.b !== bottom.b)
    throw new InputError(
      'bottomFlange.section',
      'differs in breadth from the top flange. Give a box flanges of one breadth.',
    );
  if (groove === undefined) return beam;
  if (beam.shape === 'box') throw new InputError('groove', 'belongs to an I beam. Leave it out.');
  if (groove > Math.min(top.h, bottom.h))
    throw new InputError('groove', 'is deeper than a flange. Give how far the web reaches into each.');
  if (beam.web.t >= Math.min(top.b, bottom.b))
    throw new InputError('web.t', 'is as thick as a flange is broad, so no groove can hold it.');
  return beam;
}

export function webbedBeamField(): Field<WebbedBeam> {
  const web = object<WebFields>({
    ...panelFields(),
    G: described('Mean modulus in panel shear.', quantity('stress')),
    fv: described('Characteristic strength in panel shear.', quantity('stress')),
    bendingModuli: described(
      'Characteristic moduli in bending, of strips along and across the beam.',
      optional(
        object<NonNullable<WebFields['bendingModuli']>>({ along: quantity('stress'), across: quantity('stress') }),
      ),
    ),
  });
  const beam = object<WebbedBeam>({
    shape: described('I, with one web; or box, with a web on each side of the flanges.', field.choice(['I', 'box'])),
    depth: described('Of the whole beam.', quantity('length')),
    flange: timberField('Both flanges, or the top one. The breadth is that of all its timber.'),
    bottomFlange: optional(timberField('Where it differs from the top one.')),
    web: described('The panel of each web.', web),
    groove: described(
      'Of an I beam: how far the web reaches into each flange. Left out, the web has the full depth and half of each flange is glued to either side.',
      optional(quantity('length')),
    ),
    ...spanFields(),
  });
  return field.refined(beam, checked);
}
