// Thin webs and flanges of wood-based panels, 7.1.1 and 7.1.2.
import { assumed, tabulated, type Term, term } from '@timbercodes/calc';
import type { BuiltUpDesign, ThinWeb } from '@timbercodes/elements/built-up';

/** The clear depth up to which a web fails before it buckles. OSB, which came later, counts as particleboard. */
function stockyDepth({ panel: { family, t }, bending }: ThinWeb): Term {
  const depth = term('h_max', { unit: 'mm', label: 'depth of a web that does not buckle', clause: 'CIB 1979 7.1.1' });
  if (family !== 'plywood') return depth`35 * ${t}`;
  const phi = bending
    ? term('phi', {
        label: 'bending stiffness across the beam over that along it',
      })`${bending.across} / ${bending.along}`
    : assumed(
        'phi',
        0,
        'The plywood is taken as having no bending stiffness across the beam; web.bendingModuli gives more.',
      );
  return depth`min(45, 20 + 50 * ${phi}) * ${t}`;
}

/** Whether the web is beyond the simple rule. */
export const isSlender = (web: ThinWeb): boolean => web.clearDepth.value >= 2 * stockyDepth(web).value;

/** From the design strength in panel shear. A slender web whose buckling is analysed has its full strength here. */
export function webShear(web: ThinWeb, fv: Term): Term {
  const { panel, clearDepth: hw, flangeDepth: hf } = web;
  const capacity = term('V_w_Rd', { unit: 'N', label: 'shear capacity of one web', clause: 'CIB 1979 7.1.1' });
  if (web.bending && isSlender(web)) return capacity`${fv} * ${panel.t} * (${hw} + ${hf})`;
  const hmax = stockyDepth(web);
  const shear = capacity`${fv} * ${panel.t} * min(${hw}, ${hmax}) * (1 + ${hf} / ${hw})`;
  return hw.value > hmax.value
    ? shear.with({ condition: 'h_w > h_max; reconstructed, as the print is faulty' })
    : shear;
}

export const skinWidth: BuiltUpDesign['skinWidth'] = ({
  panel: { family, t },
  grainAcross,
  clear,
  span,
  compressed,
}) => {
  const plywood = family === 'plywood';
  // The draft has no row for OSB, which takes the lower figures of plywood.
  const [lag, buckling] = plywood ? [0.1, grainAcross ? 20 : 25] : family === 'OSB' ? [0.1, 20] : [0.2, 30];
  const source = `CIB 1979 7.1.2, ${family === 'OSB' ? 'the least of plywood, for OSB' : family}`;
  const c = tabulated('c_lag', lag, source, { label: 'limit for shear lag' });
  const width = term('b_fe', { unit: 'mm', label: 'width that acts between ribs', clause: 'CIB 1979 7.1.2' });
  if (!compressed) return width`min(${clear}, ${c} * ${span})`;
  return width`min(${clear}, ${c} * ${span}, ${tabulated('c_buckling', buckling, source, { label: 'limit for plate buckling' })} * ${t})`;
};
