import { standardFire } from '@timbercodes/fire';
import type { Curve, HeatingModel, Softening } from '@timbercodes/fire/heat';
import { InputError } from '@timbercodes/units';

/** °C at the char line. */
export const charTemperature = 300;

const moisture = 0.12;

// EN 1995-1-2 Table B.1, W/(m·K).
const conductivity: Curve = [
  [20, 0.12],
  [200, 0.15],
  [350, 0.07],
  [500, 0.09],
  [800, 0.35],
  [1200, 1.5],
];

// EN 1995-1-2 Table B.2: °C, specific heat in kJ/(kg·K), density over the dry density. The peak evaporates the water.
const heatAndMass = [
  [20, 1.53, 1 + moisture],
  [99, 1.77, 1 + moisture],
  [99, 13.6, 1 + moisture],
  [120, 13.5, 1],
  [120, 2.12, 1],
  [200, 2, 1],
  [250, 1.62, 0.93],
  [300, 0.71, 0.76],
  [350, 0.85, 0.52],
  [400, 1, 0.38],
  [600, 1.4, 0.28],
  [800, 1.65, 0.26],
  [1200, 1.65, 0],
] as const;

/** Softwood of this density at 12 % moisture, in kg/m³, in the standard fire (EN 1995-1-2 Annex B, EN 1991-1-2 3.1). */
export function softwoodInStandardFire(density: number): HeatingModel {
  if (!(density > 0 && Number.isFinite(density))) {
    throw new InputError('density', `Found ${density}; give a density above zero, in kg/m3.`);
  }
  return {
    material: {
      conductivity,
      specificHeat: heatAndMass.map(([at, heat]) => [at, 1000 * heat]),
      density: heatAndMass.map(([at, , ratio]) => [at, (ratio * density) / (1 + moisture)]),
    },
    furnace: { gas: standardFire, convection: 25, emissivity: 0.8 },
    cooling: 9,
  };
}

const kneeAt100 = (share: number): Curve => [
  [20, 1],
  [100, share],
  [charTemperature, 0],
];

/** Shares of softwood's cold strength and stiffness against temperature (EN 1995-1-2 Figures B.4 and B.5). */
export const softwoodSoftening: Softening & { readonly shear: Curve } = {
  tension: /* @__PURE__ */ kneeAt100(0.65),
  compression: /* @__PURE__ */ kneeAt100(0.25),
  shear: /* @__PURE__ */ kneeAt100(0.4),
  modulusInTension: /* @__PURE__ */ kneeAt100(0.5),
  modulusInCompression: /* @__PURE__ */ kneeAt100(0.35),
};
