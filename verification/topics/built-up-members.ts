import { check } from '@timbercodes/all';
import {
  layerStresses,
  shearFlow,
  stackedSection,
  stressedSkinPanel,
  webShearStress,
  yieldingJointedBeam,
} from '@timbercodes/members/composite';
import {
  apparentModulus,
  creepDeflection,
  twistedPlateShearModulus,
  twoRailShearModulus,
} from '@timbercodes/members/panels';
import { plateBuckling, stockyPlateFactors } from '@timbercodes/stability/plates';
import { found, step } from '../src/results.js';

const resultOf = (code, element) =>
  check({ version: 1, code, elements: [{ id: 'E', service: 'dry', ...element }] }).results[0];

function tBeam({ top, web, spacing, modulus, span, M, V }) {
  const section = stackedSection({ top: { ...top, slip: { spacing, modulus, span } }, web });
  return {
    section,
    webEdge: layerStresses(section, section.web, M).edge,
    tau: webShearStress(section, section.web, undefined, V),
    fastenerLoad: shearFlow(section, section.top, V).value * spacing,
  };
}

export const topics = {
  'ec5-gamma-method': ({ span, b1, h1, b2, h2, E1, E2, s, K, M, V }) => {
    const { section, webEdge, tau, fastenerLoad } = tBeam({
      top: { b: b1, h: h1, E: E1 },
      web: { b: b2, h: h2, E: E2 },
      spacing: s,
      modulus: K,
      span,
      M,
      V,
    });
    return {
      gamma1: section.top.gamma,
      a2: section.web.a,
      EIef: section.EI,
      sigma2Edge: webEdge,
      tau2Max: tau,
      fastenerLoad,
    };
  },
  'cib-jointed-beam': ({ bf, hf, bw, hw, span, E, K, s, M, Q }) => {
    const { section, webEdge, tau, fastenerLoad } = tBeam({
      top: { b: bf, h: hf, E },
      web: { b: bw, h: hw, E },
      spacing: s,
      modulus: K,
      span,
      M,
      V: Q,
    });
    return {
      Ie: section.EI.value / E,
      sigmaWeb: webEdge,
      sigmaFlangeMean: layerStresses(section, section.top, M).mean,
      tauMax: tau,
      fastenerLoad,
    };
  },
  'cib-spaced-column': ({ shafts, joint, loading }, { material, shaftThickness, shaftWidth, gap, length, l1, P }) => {
    const result = resultOf('cib', {
      type: 'built-up-column',
      material,
      section: { b: shaftThickness, h: shaftWidth },
      height: length,
      spaced: { shafts, gap, bay: l1, joint, packLength: '200 mm', capacity: '10 kN' },
      selfWeight: false,
      loads: [{ case: 'dead', axial: P }],
      combinations: [{ cases: { dead: 1 }, duration: loading }],
    });
    const value = (symbol) => step(result, 'connection', symbol);
    return { effectiveSlenderness: value('lambda_ef'), kcol: value('k_c_ef'), Q: value('V_d') };
  },
  'ec5-floor-vibration': (_, { annex, span, floorWidth, spacing, b, h, E, mass, deckThickness, deckE }) => {
    const result = resultOf(`ec5:${annex}`, {
      type: 'beam',
      material: { fm: '24 MPa', fv: '4 MPa', fc90: '2.5 MPa', E },
      section: { b, h },
      spans: [span],
      spacing,
      lateralRestraint: 'continuous',
      floor: { width: floorWidth, mass, deck: { t: deckThickness, E: deckE } },
      loads: [{ case: 'floor', area: '1.5 kPa' }],
    });
    const value = (symbol) => step(result, 'vibration', symbol);
    const { frequency, unitDeflection, unitDeflectionLimit, modes, velocity, velocityLimit } = found(
      result,
      'vibration',
    );
    // The cases' deflections are read into mm/N; their velocities are bare numbers in m/(N s2).
    return {
      f1: frequency,
      kdist: value('k_dist'),
      a: unitDeflection / 1000,
      aLimit: unitDeflectionLimit / 1000,
      b: value('b_v'),
      n40: modes,
      v: velocity,
      vLimit: velocityLimit,
    };
  },
  'stressed-skin-panel': ({ b, d, E, top, bottom, ...rest }) => {
    const skin = (one) =>
      one && { ...one, fasteners: one.slipModulus && { spacing: one.fastenerSpacing, slipModulus: one.slipModulus } };
    const panel = stressedSkinPanel({ ...rest, stringer: { b, h: d, E }, top: skin(top), bottom: skin(bottom) });
    const named = (side, one) =>
      one && {
        [`breadth${side}`]: one.breadth,
        [`K${side}`]: 1 / (one.gamma?.value ?? 1) - 1,
        [`stress${side}`]: one.stress,
        [`shearFlow${side}`]: one.shearFlow,
      };
    const { EI, deflection, deflectionSine, stringer } = panel;
    return {
      EI,
      deflection,
      deflectionSine,
      stressStringer: stringer.bottom,
      shearStress: stringer.shear,
      ...named('Top', panel.top),
      ...named('Bottom', panel.bottom),
    };
  },
  'plywood-shear-modulus': (test) => ({
    G: (test.method === 'two-rail' ? twoRailShearModulus : twistedPlateShearModulus)(test),
  }),
  'creep-power-law': ({ times, ...law }) => ({
    deflections: times.map((minutes) => creepDeflection(law, minutes / 1440)),
  }),
  'apparent-modulus': ({ deflections, ...test }) => ({
    moduli: deflections.map((deflection) => apparentModulus({ ...test, deflection })),
  }),
  'plastic-jointed-beam': ({ b1, h1, b2, h2, q, Ry, a, ...rest }) => {
    const beam = yieldingJointedBeam({
      ...rest,
      upper: { b: b1, h: h1 },
      lower: { b: b2, h: h2 },
      load: q,
      yieldLoad: Ry,
      spacing: a,
    });
    return { ...beam, slipA: beam.slipAtSupport, slipB: beam.slipAtZoneEnd };
  },
  'plate-slenderness-limit': ({ beta2 }) => stockyPlateFactors(beta2),
  'plate-buckling': ({ t, a, EL, ET, G }) => {
    const [pressed, bent] = [1, -1].map((ratio) => plateBuckling({ t, width: a, along: EL, across: ET, G }, ratio));
    return {
      beta2: pressed.torsionRatio,
      sigmaCompression: pressed.normal,
      sigmaBending: bent.normal,
      tau: pressed.shear,
    };
  },
};
