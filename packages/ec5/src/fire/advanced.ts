import { analysed, constant, type Term, term } from '@timbercodes/calc';
import { type Exposure, UsedUp } from '@timbercodes/elements/fire';
import type { Piece } from '@timbercodes/elements/member';
import type { Face } from '@timbercodes/fire';
import {
  bendingResistance,
  type Curve,
  effectiveArea,
  effectiveSecondMoment,
  heatSection,
  isothermDepths,
  type TemperatureField,
  tensileResistance,
} from '@timbercodes/fire/heat';
import { type Context, NotChecked, once } from '@timbercodes/profile';
import { fireClause } from './citation.js';
import { charTemperature, softwoodInStandardFire, softwoodSoftening as softening } from './hot-timber.js';
import { type FireMethod, type HeatFactors, heatFactor, whileSomeIsLeft } from './method.js';
import { requireSlab } from './reduced-section.js';

const clause = /* @__PURE__ */ fireClause('Annex B');
const path = 'fire.method';

/** What the fibres of one ply can carry, as shares of what the cold rectangle round the char line could. */
function factorsOf(
  field: TemperatureField,
  { b, h }: Piece,
  yieldRatio: (axis: 'y' | 'z') => number,
  source: string,
): Required<HeatFactors> {
  const found = (symbol: string, value: number, unit: string, label: string, unverified = false): Term =>
    analysed(symbol, value, source, { unit, label, clause, unverified });
  const left = (factor: Term): Term =>
    whileSomeIsLeft(factor, () => constant('eta_heat', 1, 'the fibres that are left carry nothing').after(factor));
  const axial = (key: string, name: string, area: number): Term =>
    left(
      term(
        `k_mod_fi_${key}`,
        heatFactor(name),
      )`${found(`A_T_${key}`, area, 'mm2', `area that has the cold ${name}`)} / (${b} * ${h})`,
    );
  const weighted = (key: string, name: string, curve: Curve): Term => axial(key, name, effectiveArea(field, curve));
  return {
    tension: () => axial('t', 'tensile strength', tensileResistance(field, softening, 1)),
    compression: () => weighted('c', 'compressive strength', softening.compression),
    shear: () => weighted('v', 'shear strength', softening.shear),
    bending(axis, hogging) {
      const stretched: Face[] = axis === 'z' ? ['left', 'right'] : [hogging ? 'top' : 'bottom'];
      const strength = { tension: 1, compression: yieldRatio(axis) };
      const least = Math.min(...stretched.map((face) => bendingResistance(field, softening, strength, face)));
      const W = found(`W_T_${axis}`, least, 'mm3', 'moment of the fibres over the cold bending strength', true);
      const [across, along] = axis === 'y' ? [b, h] : [h, b];
      return left(term(`k_mod_fi_m_${axis}`, heatFactor('bending strength'))`6 * ${W} / (${across} * ${along}^2)`);
    },
    stiffness(axis) {
      const I = found(
        `I_T_${axis}`,
        effectiveSecondMoment(field, softening.modulusInCompression, axis),
        'mm4',
        'second moment that has the cold stiffness',
        true,
      );
      const [across, along] = axis === 'y' ? [b, h] : [h, b];
      return left(term(`k_mod_fi_E_${axis}`, heatFactor('stiffness'))`12 * ${I} / (${across} * ${along}^3)`);
    },
  };
}

/** A sum over the fibres is costly, and a beam asks for it in every span. */
function kept({ bending, stiffness, ...others }: Required<HeatFactors>): HeatFactors {
  const known: Partial<Record<string, Term>> = {};
  return {
    tension: once(others.tension),
    compression: once(others.compression),
    shear: once(others.shear),
    bending: (axis, hogging) => (known[`${axis} ${hogging}`] ??= bending(axis, hogging)),
    stiffness: (axis) => (known[axis] ??= stiffness(axis)),
  };
}

/**
 * Heat transfer over the section of bare softwood in the standard fire, and the resistance of its fibres (EN 1995-1-2
 * Annex B). `yieldRatio` is the compressive over the bending strength.
 */
export function advancedMethod(
  piece: Piece,
  exposure: Exposure,
  yieldRatio: (axis: 'y' | 'z') => number,
  context: Context,
): FireMethod {
  const { kind, values } = piece.material;
  if (kind === 'hardwood' || exposure.faces.some((face) => face.protection)) {
    throw new NotChecked(
      `The advanced method is for bare softwood: ${clause} has the properties of nothing else.`,
      path,
    );
  }
  const density = values.densityMean ?? values.density;
  if (!density) throw new NotChecked('The advanced method needs the density of the timber.', 'material.densityMean');
  if (density.value < 290 || density.value > 700) {
    context.warn(
      'fire-density-range',
      `The thermal properties of ${clause} were fitted to softwood of about 450 kg/m3.`,
      'material',
    );
  }
  const faces = exposure.faces.map(({ face }) => face);
  const [b, h] = [piece.b.value, piece.h.value];
  // Coarse cells overrate the thin core that is left of a narrow piece.
  const cell = Math.min(2, Math.max(1, Math.min(b, h) / 100));
  const heating = heatSection({ b, h, faces }, { ...softwoodInStandardFire(density.value), cell });
  const model = `${Math.round(density.value)} kg/m3 at 12 % moisture`;
  context.assume('fire-heat-transfer', `Heat transfer is that of softwood of ${model}, in the standard fire.`, path);

  return {
    clause,
    at(time) {
      // The time that the job asks for is the long stretch; later ones add a few minutes each.
      const progress =
        time.value === exposure.time ? (done: number): void => context.progress('heat transfer', done) : undefined;
      const field = heating.at(time.value, progress);
      const source = `heat transfer after ${time.value} min in softwood of ${model}`;
      const depths = isothermDepths(field, charTemperature);
      if (!depths) {
        const coolest = analysed(
          'T_min',
          field.temperatures.reduce((a, b) => Math.min(a, b)),
          source,
          { unit: 'degC', label: 'coolest point' },
        );
        const limit = constant('T_char', charTemperature, clause, {
          unit: 'degC',
          label: 'temperature of the char line',
        });
        throw new UsedUp(
          'The section burns through',
          term('eta_char', { label: 'coolest point over the char line' })`${coolest} / ${limit}`,
        );
      }
      // The heat that enters a face rests on unverified values, and so does all that follows from it.
      const about = { unit: 'mm', label: `least depth of the ${charTemperature} °C line`, clause, unverified: true };
      const charred = faces.map((face) => {
        const char = analysed(`d_char_${face}`, depths[face], source, about);
        if (faces.length === 1 && !exposure.decking)
          requireSlab(face === 'left' || face === 'right' ? piece.h : piece.b, char);
        return [face, { char, lost: char }] as const;
      });
      return {
        faces: Object.fromEntries(charred),
        temperatures: field,
        factors: (residual) => kept(factorsOf(field, residual, yieldRatio, source)),
      };
    },
  };
}
