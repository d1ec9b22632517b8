import { apexSizeFactor, bearingStrengthAtAngle as cibStrengthAtAngle, innerFibreFactor } from '@timbercodes/cib';
import { rodBondCapacity } from '@timbercodes/connections';
import { bearingStrengthAtAngle, distributionFactor, taperFactor, torsionFactor, volumeFactor } from '@timbercodes/ec5';
import { bearingFactor1987 } from '@timbercodes/members/bearing';
import { apexBendingFactor, apexTensionFactor, apexVolume, curvatureFactor } from '@timbercodes/members/curved';
import { holeTension } from '@timbercodes/members/hole';
import { notchFractureLoad } from '@timbercodes/members/notch';
import { norrisStrength } from '@timbercodes/members/plane-stress';
import { criticalSection, taperedEdgeFactor, wedgeRoots, wedgeStressFactor } from '@timbercodes/members/tapered';
import { torsionModulus } from '@timbercodes/members/torsion';

const radians = (degrees) => (degrees * Math.PI) / 180;
const stressOf = (M, b, h) => (6 * M) / (b * h ** 2);

export const topics = {
  'ec5-single-tapered': ({ span, b, hs, hmax, qd, fmd, fvd, fc90d, taperedEdge }) => {
    const x = criticalSection({ shape: 'single', span, endDepth: hs, greatestDepth: hmax }).value;
    const pitch = (hmax - hs) / span;
    const kmAlpha = taperFactor({ f0: fmd, fv: fvd, f90: fc90d }, Math.atan(pitch), taperedEdge);
    return { x, sigma: stressOf((qd * x * (span - x)) / 2, b, hs + x * pitch), kmAlpha };
  },
  'ec5-apex': ({ b, hap, rin, t, alpha, beta, Map, ft90d }) => {
    const apex = { b, h: hap, slope: alpha, curve: rin && { radius: rin, legSlope: beta ?? alpha } };
    const [kl, kp, V] = [apexBendingFactor(apex), apexTensionFactor(apex), apexVolume(apex)];
    const [kvol, stress] = [volumeFactor(V), stressOf(Map, b, hap)];
    const t90Strength = distributionFactor(apex) * kvol * ft90d;
    return {
      kl,
      kp,
      V,
      kvol,
      kr: rin && curvatureFactor(rin, t),
      sigmaM: kl * stress,
      sigmaT90: kp * stress,
      t90Strength,
    };
  },
  'ec5-compression-at-angle': ({ fc0d, fc90d, kc90, alpha }) => ({
    fcAlpha: bearingStrengthAtAngle(fc0d, fc90d, kc90, alpha),
  }),
  'ec5-torsion': ({ b, h, T, fvd }) => {
    const tau = T / torsionModulus(b, h);
    return { tau, utilisation: tau / (torsionFactor(b, h) * fvd) };
  },
  'cib-strength-at-angle-norris': ({ angle_deg, ...strengths }) => ({
    strength_MPa: angle_deg.map((angle) => norrisStrength(strengths, radians(angle))),
  }),
  'cib-tapered-edge': ({ fm, fv, f90, tanAlpha }) => ({
    kAlpha: tanAlpha.map((pitch) => taperedEdgeFactor({ f0: fm, fv, f90 }, Math.atan(pitch))),
  }),
  'cib-compression-at-angle': ({ fc0, fc90, angle_deg }) => ({
    strength_MPa: angle_deg.map((angle) => cibStrengthAtAngle(fc0, fc90, radians(angle))),
  }),
  'cib-curved-beam': ({ b, h, rm, lamina, curvedLength, M, load }) => {
    const apex = { b, h, curve: { radius: rm - h / 2, legSlope: curvedLength / (2 * rm) } };
    return {
      kcurv: curvatureFactor(apex.curve.radius, lamina),
      ki: innerFibreFactor(apex),
      sigmaT90: apexTensionFactor(apex) * stressOf(M, b, h),
      ksize90: apexSizeFactor(apex, load === 'uniform'),
    };
  },
  'cib-apex': ({ b, hap, slope, load }) => {
    const apex = { b, h: hap, slope };
    return {
      km: innerFibreFactor(apex),
      kt: apexTensionFactor(apex),
      ksize90: apexSizeFactor(apex, load === 'uniform'),
    };
  },
  'taper-factor-moehler': ({ fm, fv, f90, angle }) => {
    const k = (at) => taperedEdgeFactor({ f0: fm, fv, f90 }, at).value;
    // 1/k² - 1 = c2 t² + c4 t⁴, so two slopes give back the paper's two coefficients.
    const [low, high] = [0.1, 0.2].map((t) => (k(Math.atan(t)) ** -2 - 1) / t ** 2);
    const c4 = (high - low) / (0.2 ** 2 - 0.1 ** 2);
    return { c2: low - c4 * 0.1 ** 2, c4, k: angle && k(angle) };
  },
  'orthotropic-wedge': ({ slope, ...wood }) => {
    const angle = Math.atan(slope);
    return {
      ...wedgeRoots(wood),
      FSloping: wedgeStressFactor(wood, angle, angle),
      FStraight: wedgeStressFactor(wood, angle, 0),
    };
  },
  'norris-edge-strength': ({ angles, ...strengths }) => ({
    strengths: angles.map((angle) => norrisStrength(strengths, angle)),
  }),
  'bearing-factor-1987': ({ l, a, l1 }) => ({ kc90: bearingFactor1987({ length: l, end: a, toNextLoad: l1 }) }),
  'round-hole': ({ b, h, hd, hro, V, M, rodDiameter: d }) => {
    const { fromShear, fromMoment, length, stress, anchorage } = holeTension({ b, h, height: hd, above: hro }, V, M);
    const bondCapacity = rodBondCapacity({ d, hole: d, la: anchorage }, 'german');
    return { FtV: fromShear, FtM: fromMoment, lt90: length, stress, lad: anchorage, bondCapacity };
  },
  'notch-fracture': ({ hef, Gf, ...beam }) => ({
    Vf: notchFractureLoad({ ...beam, remaining: hef, fractureEnergy: Gf }),
  }),
};
