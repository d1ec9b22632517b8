import { asTerm, constant, positiveTerm, type Term, term, type Value, valueOf } from '@timbercodes/calc';
import { oneOf, requireBetween, requireThat } from '../numerics/ranges.js';
import { depthEffect, lengthEffect } from '../size-effect/size-factors.js';

const clause = 'EN 384 5.4';

/** The moisture content in per cent, which counts as 18 where it is higher. */
function countedMoisture(moisture: Value): Term {
  requireThat(
    'moisture',
    valueOf(moisture),
    valueOf(moisture) >= 1 && valueOf(moisture) <= 200,
    'a moisture content in per cent, such as 12',
  );
  return term('u_used', { label: 'moisture content taken, in per cent', clause })`min(${asTerm(moisture, 'u')}, 18)`;
}

/** A four-point bending test, in N and mm. */
export interface FourPointTest {
  readonly h: Value;
  readonly span: Value;
  /** From a support to the nearer load. */
  readonly shearSpan: Value;
}

function shearSpanOf({ span, shearSpan }: FourPointTest): Term {
  const a = positiveTerm(shearSpan, 'a', 'mm');
  requireBetween('shearSpan', a.value, 0, positiveTerm(span, 'l').value / 2);
  return a;
}

/** The bending strength of a piece as tested, from the total load at failure. */
export function testedBendingStrength(load: Value, test: FourPointTest & { readonly b: Value }): Term {
  const about = { unit: 'MPa', label: 'bending strength as tested', clause };
  return term(
    'f_m_test',
    about,
  )`3 * ${positiveTerm(load, 'F', 'N')} * ${shearSpanOf(test)} / (${positiveTerm(test.b, 'b', 'mm')} * ${positiveTerm(test.h, 'h', 'mm')}^2)`;
}

/** k_h of EN 384, by which a tested bending or tensile strength is divided. In tension `h` is the width. */
export function testDepthFactor(h: Value, density: Value): Term {
  const about = { label: 'depth factor', clause };
  if (positiveTerm(h, 'h').value >= 150) return constant('k_h', 1, 'h is 150 mm or more', about);
  if (positiveTerm(density, 'rho').value > 700) return constant('k_h', 1, 'the density is above 700 kg/m³', about);
  return term('k_h', about)`min(${depthEffect(h).named('k_h_0')}, 1.3)`;
}

/** k_l of EN 384, by which a tested bending strength is divided: 1 for a span of 18 h loaded at its third points. */
export function testLengthFactor(test: FourPointTest): Term {
  const span = positiveTerm(test.span, 'l', 'mm');
  const betweenLoads = term('a_f', {
    unit: 'mm',
    label: 'distance between the loads',
  })`${span} - 2 * ${shearSpanOf(test)}`;
  return lengthEffect({ h: test.h, span, betweenLoads });
}

/** A tested bending strength at the reference depth and span. It takes no adjustment for moisture. */
export function adjustedBendingStrength(strength: Value, test: FourPointTest, density: Value): Term {
  const about = { unit: 'MPa', label: 'bending strength at the reference size', clause };
  return term(
    'f_m',
    about,
  )`${positiveTerm(strength, 'f_m_test', 'MPa')} / (${testDepthFactor(test.h, density)} * ${testLengthFactor(test)})`;
}

/** A tested modulus at 12 % moisture, free of shear. `moisture` is in per cent. */
export function adjustedModulus(modulus: Value, moisture: Value, measured: 'local' | 'global' = 'local'): Term {
  const about = { unit: 'MPa', label: 'modulus at 12 % moisture', clause };
  const dry = term(
    'E_0',
    about,
  )`${positiveTerm(modulus, 'E_test', 'MPa')} * (1 + 0.01 * (${countedMoisture(moisture)} - 12))`;
  if (oneOf('measured', measured, ['local', 'global']) === 'local') return dry;
  const offset = constant('E_offset', 2690, clause, { unit: 'MPa' });
  const local = term('E_0', { ...about, label: 'modulus free of shear' })`1.3 * ${dry.named('E_global')} - ${offset}`;
  requireThat('modulus', valueOf(modulus), local.value > 0, 'a global modulus above 2070 MPa');
  return local;
}

/** A tested density at 12 % moisture. `wholePiece`: it is that of a whole softwood piece, not of a clear slice. */
export function adjustedDensity(density: Value, moisture: Value, wholePiece = false): Term {
  const about = { unit: 'kg/m3', label: 'density at 12 % moisture', clause };
  const dry = term(
    'rho',
    about,
  )`${positiveTerm(density, 'rho_test', 'kg/m3')} * (1 - 0.005 * (${countedMoisture(moisture)} - 12))`;
  return wholePiece ? term('rho', { ...about, label: 'density of clear wood' })`${dry.named('rho_piece')} / 1.05` : dry;
}

/** A tested compressive strength along the grain at 12 % moisture. */
export function adjustedCompression(strength: Value, moisture: Value): Term {
  const about = { unit: 'MPa', label: 'compressive strength at 12 % moisture', clause, unverified: true };
  return term(
    'f_c_0',
    about,
  )`${positiveTerm(strength, 'f_c_0_test', 'MPa')} * (1 + 0.03 * (${countedMoisture(moisture)} - 12))`;
}
