import { constant, type Term, term } from '@timbercodes/calc';
import { materialValue, type Piece, type State } from '@timbercodes/elements/member';
import type { Material, MaterialKind } from '@timbercodes/materials';
import type { Context } from '@timbercodes/profile';
import { type Annex, annexCell, cellTerm } from '../annex.js';
import { durationOf, modificationFactor, serviceClassOf } from '../duration.js';
import { depthFactor, lengthFactor, noSizeFactor, type SizedMaterial } from './size-factors.js';

export type Strength = 'fm' | 'ft0' | 'ft90' | 'fc0' | 'fc90' | 'fv';

/** Where a member's checks get their strengths: in the cold from k_mod and gamma_M, in fire from other factors. */
export interface Strengths {
  /** The design value of a strength, times a size factor if one is given. */
  design(strength: Strength, symbol: string, size?: Term): Term;
  /** The strength and modulus that enter the relative slenderness for buckling about an axis. */
  stability(strength: 'fm' | 'fc0', axis: 'y' | 'z'): { readonly strength: Term; readonly E05: Term };
  /** The section that the size factors and k_cr go by. */
  readonly sized: Piece;
}

const ofSafety = { label: 'partial factor for the material', clause: 'EN 1995-1-1 2.4.1', role: 'safety' } as const;
const ofSystem = { label: 'system strength factor', clause: 'EN 1995-1-1 6.6', role: 'system' } as const;
const ofStrength = { unit: 'MPa', label: 'design strength', clause: 'EN 1995-1-1 2.4.1' };
const sharing = /* @__PURE__ */ constant('k_sys', 1.1, 'members that share load', ofSystem);
const alone = /* @__PURE__ */ constant('k_sys', 1, 'no load sharing', ofSystem);

/** gamma_M of a material under an annex, Table 2.3. */
export function materialFactor(kind: MaterialKind, annex: Annex, context?: Context): Term {
  const row = kind === 'hardwood' ? 'solid' : kind;
  return cellTerm(
    'gamma_M',
    annexCell(annex, `gammaM.${row}`, ({ gammaM }) => gammaM?.[row], context),
    ofSafety,
  );
}

/** k_sys; nothing for a member that stands alone. */
export function systemFactor({ loadSharing }: Piece, context: Context): Term | undefined {
  return loadSharing || context.overrides('ksys') ? context.factor('ksys', loadSharing ? sharing : alone) : undefined;
}

/** The strengths of a piece at normal temperature, for each load duration. */
export function coldStrengths(
  piece: Piece,
  annex: Annex,
  context: Context,
): (duration: string | undefined) => Strengths {
  const { material } = piece;
  const serviceClass = serviceClassOf(piece.service);
  const gammaM = context.factor('gammaM', materialFactor(material.kind, annex, context));
  const ksys = systemFactor(piece, context);
  const stability: Strengths['stability'] = (strength) => ({
    strength: materialValue(material, strength),
    E05: materialValue(material, 'E05'),
  });

  return (duration) => {
    const kmod = context.factor('kmod', modificationFactor(serviceClass, durationOf(duration)));
    function design(strength: Strength, symbol: string, size?: Term): Term {
      const [value, fk] = [term(symbol, ofStrength), materialValue(material, strength)];
      if (size)
        return ksys
          ? value`${kmod} * ${ksys} * ${size} * ${fk} / ${gammaM}`
          : value`${kmod} * ${size} * ${fk} / ${gammaM}`;
      return ksys ? value`${kmod} * ${ksys} * ${fk} / ${gammaM}` : value`${kmod} * ${fk} / ${gammaM}`;
    }
    return { design, stability, sized: piece };
  };
}

const sizedMaterial = ({ kind, values, sizeAdjusted }: Material): SizedMaterial => ({
  sizeAdjusted,
  kind,
  density: values.density,
  depthExponent: values.depthExponent,
});

/** The design strength in bending about y, with its size factor. */
export function bendingStrengthY(strengths: Strengths, context: Context): Term {
  const { h, material } = strengths.sized;
  return strengths.design('fm', 'f_m_y_d', context.factor('kh', depthFactor(h, sizedMaterial(material))));
}

/** Likewise about z, where glulam and LVL take no size factor. */
export function bendingStrengthZ(strengths: Strengths, context: Context): Term {
  const { b, material } = strengths.sized;
  const layered = material.kind === 'glulam' || material.kind === 'lvl';
  const size = layered
    ? noSizeFactor('none is taken about z for glulam and LVL', 'k_h_z')
    : depthFactor(b, sizedMaterial(material), 'k_h_z');
  return strengths.design('fm', 'f_m_z_d', context.factor('kh', size));
}

/** A buckling length may be far shorter than the tie, so it can lower the strength but never raise it. */
function lvlLengthFactor({ span, lengthY, lengthZ }: State, material: Material, context: Context): Term {
  const { depthExponent } = material.values;
  if (span) return lengthFactor(span, depthExponent);
  const longer = lengthY && lengthZ && lengthZ.value > lengthY.value ? lengthZ : (lengthY ?? lengthZ);
  if (longer && longer.value >= 3000) {
    const message = 'The length of the LVL tie is taken as its buckling length. Give span for the real one.';
    context.assume('lvl-length', message, 'span');
    return lengthFactor(longer, depthExponent);
  }
  if (!context.overrides('kh')) {
    const message = 'The tensile strength of LVL falls beyond a length of 3 m, and its length is not given. Give span.';
    context.warn('lvl-length', message, 'span');
  }
  return noSizeFactor('the length is not given', 'k_l');
}

export function tensileStrength(strengths: Strengths, state: State, context: Context): Term {
  const { b, h, material } = strengths.sized;
  const size =
    material.kind === 'lvl'
      ? lvlLengthFactor(state, material, context)
      : depthFactor(b.value > h.value ? b : h, sizedMaterial(material), 'k_h_t');
  return strengths.design('ft0', 'f_t_0_d', context.factor('kh', size));
}

/** G, mean; for own values without it, a sixteenth of E, as in the softwood classes. */
export function shearModulus(material: Material, context: Context): Term {
  if (material.values.G || material.origin !== 'own') return materialValue(material, 'G');
  context.assume('shear-modulus', 'No material.G is given: it is taken as E / 16.', 'material.G');
  return term('G_mean', { unit: 'MPa', label: 'shear modulus' })`${materialValue(material, 'E')} / 16`;
}
