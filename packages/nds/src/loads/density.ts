import { type Annotation, assumed, constant, type Term, term } from '@timbercodes/calc';
import type { Material } from '@timbercodes/materials';

/** A pound per cubic foot in kg/m³. */
const poundPerCubicFoot = 16.01846337396014;

const about: Annotation = { unit: 'kg/m3', label: 'density in service', clause: 'NDS Supplement 3.1.3' };

function fromSpecificGravity(G: Term, wet: boolean): Term {
  const water = constant('rho_w', 62.4 * poundPerCubicFoot, 'water, 62.4 lb/ft3', { unit: 'kg/m3' });
  const mc = constant('mc', wet ? 30 : 19, `moisture content in per cent, ${wet ? 'wet' : 'dry'} service`);
  return term('rho', about)`${water} * ${G} * (1 + ${mc} / 100) / (1 + 0.009 * ${G} * ${mc})`;
}

/** The density for self-weight. The G of structural composite lumber is only an equivalent for fasteners. */
export function meanDensity({ kind, values }: Material, wet: boolean): Term {
  if (values.densityMean) return values.densityMean;
  if (kind === 'lvl') {
    const source = 'Structural composite lumber weighs 45 lb/ft3.';
    return assumed('rho', 45 * poundPerCubicFoot, source, { unit: 'kg/m3', label: about.label, unverified: true });
  }
  if (values.specificGravity) return fromSpecificGravity(values.specificGravity, wet);
  const heavy = kind === 'hardwood' ? 0.73 : 0.55;
  const { value } = fromSpecificGravity(constant('G', heavy, 'a heavy species'), wet);
  return assumed('rho', value, `The material has no specificGravity: self-weight is from G = ${heavy}.`, about);
}
