import { field, type Field, type Quantity, type Shape } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { type FastenerFields, fastenersField } from '../built-up/fasteners.js';
import { type SpanFields, spanFields } from '../built-up/fields.js';
import { type PanelFields, panelFields } from '../built-up/panel.js';
import { timberField, type TimberFields } from '../built-up/timber.js';

export interface SkinFields extends PanelFields {
  readonly faceGrain?: 'along' | 'across';
  readonly fasteners?: FastenerFields;
}

/** One rib of a panel, with the skins that are glued or nailed to it. */
export interface StressedSkinPanel extends Omit<SpanFields, 'spacing' | 'lateralRestraint' | 'restraintEdge'> {
  readonly rib: TimberFields;
  readonly spacing: Quantity;
  readonly position?: 'inner' | 'edge';
  readonly top: SkinFields;
  readonly bottom?: SkinFields;
}

const { choice, described, object, optional } = field;

function checked(panel: StressedSkinPanel): StressedSkinPanel {
  if (panel.spacing <= panel.rib.section.b)
    throw new InputError('spacing', 'leaves no room between the ribs. Give it from centre to centre.');
  for (const side of ['top', 'bottom'] as const) {
    if (panel[side]?.product.startsWith('EN 636') && !panel[side].faceGrain)
      throw new InputError(`${side}.faceGrain`, 'is missing, and plywood needs it. Give along or across the ribs.');
  }
  return panel;
}

export function stressedSkinPanelField(): Field<StressedSkinPanel> {
  const skin = object<SkinFields>({
    ...panelFields(),
    faceGrain: described('Of plywood: along or across the ribs.', optional(choice(['along', 'across']))),
    fasteners: optional(fastenersField('Those that fix it to each rib; it is glued if left out.')),
  });
  const held = ['lateralRestraint', 'restraintEdge'];
  const shared = Object.fromEntries(Object.entries(spanFields()).filter(([key]) => !held.includes(key))) as Shape<
    Omit<SpanFields, 'lateralRestraint' | 'restraintEdge'>
  >;
  const panel = object<StressedSkinPanel>({
    rib: timberField('One rib.'),
    position: described('Which rib is checked; an inner one if left out.', optional(choice(['inner', 'edge']))),
    top: described('The upper skin.', skin),
    bottom: described('The lower skin.', optional(skin)),
    ...shared,
    spacing: described('Of the ribs, centre to centre.', field.quantity('length')),
  });
  return field.refined(panel, checked);
}
