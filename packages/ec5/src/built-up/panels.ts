// Thin webs and flanges of wood-based panels, 9.1.1 and 9.1.2.
import { tabulated, type Term, term } from '@timbercodes/calc';
import type { BuiltUpDesign, Panel, ThinWeb } from '@timbercodes/elements/built-up';
import { InputError } from '@timbercodes/units';

/** (9.8) and (9.9), from the design strength in panel shear. */
export function webShear({ panel, clearDepth: hw, flangeDepth: hf }: ThinWeb, fv: Term): Term {
  const { t } = panel;
  if (hw.value > 70 * t.value)
    throw new InputError(
      `${panel.path}.t`,
      'is below 1/70 of the clear depth of the web, the limit of Eurocode 5. Give a thicker web.',
    );
  const stocky = hw.value <= 35 * t.value;
  const capacity = term('V_w_Rd', {
    unit: 'N',
    label: 'shear capacity of one web',
    clause: 'EN 1995-1-1 9.1.1 (9.9)',
    condition: stocky ? 'h_w ≤ 35 t_w' : 'h_w > 35 t_w: the web buckles',
  });
  return stocky ? capacity`${t} * (${hw} + ${hf}) * ${fv}` : capacity`35 * ${t}^2 * (1 + ${hf} / ${hw}) * ${fv}`;
}

const evenlyStressed = { I: 2, box: 4, 'inner rib': 8, 'edge rib': 4 };

/** (9.10) and (9.14): a glue line is evenly stressed up to so many thicknesses of the panel. */
export const glueLine: NonNullable<BuiltUpDesign['glueLine']> = (width, { t }, form) => {
  const inWeb = form === 'I' || form === 'box';
  return term('k_g', {
    label: 'factor for a wide glue line',
    clause: `EN 1995-1-1 ${inWeb ? '9.1.1 (9.10)' : '9.1.2 (9.14)'}`,
    role: 'size',
    unverified: inWeb && width.value > evenlyStressed[form] * t.value,
  })`min(1, (${evenlyStressed[form]} * ${t} / ${width})^0.8)`;
};

/** Table 9.1: the share of the span for shear lag, and the thicknesses for plate buckling. */
function widthRow({ family }: Panel, grainAcross: boolean): readonly [number, number] {
  return family === 'plywood' ? [0.1, grainAcross ? 25 : 20] : family === 'OSB' ? [0.15, 25] : [0.2, 30];
}

export const skinWidth: BuiltUpDesign['skinWidth'] = ({ panel, grainAcross, clear, span, compressed }) => {
  const [lag, buckling] = widthRow(panel, grainAcross);
  const source = `Table 9.1, ${panel.family}`;
  const c = tabulated('c_lag', lag, source, { label: 'limit for shear lag' });
  const about = { unit: 'mm', label: 'width that acts between ribs', clause: 'EN 1995-1-1 9.1.2' };
  if (!compressed) return term('b_t_ef', about)`min(${clear}, ${c} * ${span})`;
  return term(
    'b_c_ef',
    about,
  )`min(${clear}, ${c} * ${span}, ${tabulated('c_buckling', buckling, source, { label: 'limit for plate buckling' })} * ${panel.t})`;
};

export function skinFault(panel: Panel, grainAcross: boolean, clear: Term): string | undefined {
  const most = 2 * widthRow(panel, grainAcross)[1];
  if (clear.value <= most * panel.t.value) return undefined;
  return `The ${panel.path} skin is compressed and spans more than ${most} thicknesses, so it needs an analysis of its buckling. Give closer ribs or a thicker skin.`;
}
