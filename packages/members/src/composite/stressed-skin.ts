// Smith, CIB-W18/11-4-1 (1979): a simply supported stressed-skin panel under uniform load.
import { asTerm, positiveTerm, type Term, term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { type ActingLayer, type Layer, layerStresses, shearFlow, stackedSection, webShearStress } from './section.js';

/** A skin, with its moduli on the full thickness. It is glued unless it has `fasteners`. */
export interface Skin {
  readonly t: Value;
  readonly E: Value;
  readonly G: Value;
  /** Poisson's ratio; 0 if left out. */
  readonly poisson?: Value;
  /** `rowsApart` is between the outer rows on one stringer; 0 if left out. */
  readonly fasteners?: { readonly spacing: Value; readonly slipModulus: Value; readonly rowsApart?: Value };
}

export interface StressedSkinPanel {
  readonly span: Value;
  /** For each length of one stringer. */
  readonly load: Value;
  readonly spacing: Value;
  readonly stringer: { readonly b: Value; readonly h: Value; readonly E: Value };
  readonly top: Skin;
  readonly bottom?: Skin;
  /** Of a panel with two skins: how many it has, so that the edge stringer is shared among the bays. */
  readonly stringers?: number;
}

/** Stresses are positive in tension. */
export interface SkinResponse {
  readonly breadth: Term;
  /** 1 / (1 + K) in the paper's terms; only where the skin is nailed. */
  readonly gamma?: Term;
  /** At its outer face. */
  readonly stress: Term;
  /** At the supports. */
  readonly shearFlow: Term;
}

export interface PanelResponse {
  readonly EI: Term;
  readonly top: SkinResponse;
  readonly bottom?: SkinResponse;
  /** At the stringer's two edges, positive in tension, and its greatest shear stress. */
  readonly stringer: { readonly top: Term; readonly bottom: Term; readonly shear: Term };
  readonly deflection: Term;
  /** Under a sine load of the same moment, as the paper prints it for nailed panels. Design with `deflection`. */
  readonly deflectionSine: Term;
  readonly warnings: readonly string[];
}

/** What acts of a width of skin between two lines of connection, after shear lag (Smith 1979). Safe beyond 0.3 of the span. */
export function shearLagWidth(
  width: Value,
  span: Value,
  { E, G, poisson = 0 }: Pick<Skin, 'E' | 'G' | 'poisson'>,
): Term {
  const [c, L] = [positiveTerm(width, 'c', 'mm'), positiveTerm(span, 'L', 'mm')];
  const alpha = term(
    'alpha',
  )`${positiveTerm(E, 'E', 'MPa')} / (2 * ${positiveTerm(G, 'G', 'MPa')}) - ${asTerm(poisson, 'nu')}`;
  return term('w', { unit: 'mm', label: 'width that acts' })`${c} / (1 + 4 * ${alpha} / 3 * (${c} / ${L})^2)`;
}

const [inMm, inMPa] = [{ unit: 'mm' }, { unit: 'MPa' }];

/** Smith's analysis of one repeating unit. It leaves out buckling, rolling shear, splices, local bending, shear deflection and creep. */
export function stressedSkinPanel(panel: StressedSkinPanel): PanelResponse {
  const { stringers = NaN } = panel;
  if (panel.bottom && !(Number.isInteger(stringers) && stringers >= 2))
    throw new InputError('stringers', `found ${panel.stringers}. Give the number of stringers, at least 2.`);
  const [L, B] = [positiveTerm(panel.span, 'L', 'mm'), positiveTerm(panel.spacing, 'B', 'mm')];
  const [b, p] = [positiveTerm(panel.stringer.b, 'b', 'mm'), positiveTerm(panel.load, 'p', 'N/mm')];
  const f = panel.bottom ? term('f')`1 + 1 / (${asTerm(stringers, 'N_s')} - 1)` : asTerm(1, 'f');

  function layerOf(skin: Skin): Omit<Layer, 'name' | 'z'> {
    const { fasteners } = skin;
    const held = fasteners ? asTerm(fasteners.rowsApart ?? 0, 'b_N', 'mm') : b;
    const free = shearLagWidth(term('c', inMm)`${B} - ${held}`, L, skin);
    const slip = fasteners && {
      spacing: term('s_e', inMm)`${positiveTerm(fasteners.spacing, 's', 'mm')} / ${f}`,
      modulus: fasteners.slipModulus,
      span: L,
    };
    return { E: skin.E, h: skin.t, b: term('B_e', inMm)`${held} + ${free} + (${f} - 1) * ${b}`, slip };
  }
  const section = stackedSection({
    top: layerOf(panel.top),
    web: { E: positiveTerm(panel.stringer.E, 'E_s', 'MPa'), h: panel.stringer.h, b: term('b_e', inMm)`${f} * ${b}` },
    bottom: panel.bottom && layerOf(panel.bottom),
  });
  const { EI, web } = section;
  const M = term('M', { unit: 'N*mm' })`${p} * ${L}^2 / 8`;
  const V = term('V', { unit: 'N' })`${p} * ${L} / 2`;
  function responseOf(layer: ActingLayer): SkinResponse {
    const { edge } = layerStresses(section, layer, M);
    const stress = layer.a.value < 0 ? term('sigma_top', inMPa)`-${edge}` : edge;
    return { breadth: layer.b, gamma: layer.gamma, stress, shearFlow: shearFlow(section, layer, V) };
  }
  return {
    EI,
    top: responseOf(section.top as ActingLayer),
    bottom: section.bottom && responseOf(section.bottom),
    stringer: {
      top: term('sigma_s_top', inMPa)`${web.E} * (${web.a} - ${web.h} / 2) * ${M} / ${EI}`,
      bottom: term('sigma_s_bottom', inMPa)`${web.E} * (${web.a} + ${web.h} / 2) * ${M} / ${EI}`,
      shear: webShearStress(section, web, section.bottom, V),
    },
    deflection: term('u', inMm)`5 * ${p} * ${L}^4 / (384 * ${EI})`,
    deflectionSine: term('u_sine', inMm)`${M} * ${L}^2 / (pi^2 * ${EI})`,
    warnings:
      B.value > 0.3 * L.value
        ? ['The stringers are more than 0.3 of the span apart: the effective breadth is too small.']
        : [],
  };
}
