import { asTerm, constant, type Term, term } from '@timbercodes/calc';
import { type Apex, apexBendingFactor, apexTensionFactor, apexVolume, meanRadius } from '@timbercodes/members/curved';

const reconstructed = { condition: "reconstructed: Blumer's polynomial stands for the lost figure" };

/** kt, likewise lost for a pitched beam (CIB 1979 5.2.2). For a curved one it is the code's 1.5 M / (r b h). */
export function radialFactor(apex: Apex): Term {
  const factor = apexTensionFactor(apex, 'k_t');
  return apex.slope === undefined ? factor : factor.with(reconstructed);
}

/** km of a pitched beam (CIB 1979 5.2.2) or ki of a curved one (5.2.3). The figures are lost: Blumer's polynomial stands in. */
export function innerFibreFactor(apex: Apex): Term {
  if (apex.slope !== undefined || !apex.curve) return apexBendingFactor(apex, 'k_m').with(reconstructed);
  return meanRadius(apex.curve.radius, apex.h).value < 15 * +apex.h
    ? apexBendingFactor(apex, 'k_i').with(reconstructed)
    : constant('k_i', 1, 'the radius is at least 15 times the depth', { role: 'geometry' });
}

function stressedVolume(apex: Apex): Term {
  if (apex.slope === undefined) return apexVolume(apex);
  const [b, h] = [asTerm(apex.b, 'b', 'mm'), asTerm(apex.h, 'h_ap', 'mm')];
  const V = term('V_ef', { unit: 'mm3', label: 'stressed volume' });
  return apex.curve ? V`max(${apexVolume(apex)}, 0.6 * ${b} * ${h}^2)` : V`0.6 * ${b} * ${h}^2`;
}

/** ksize90 in the apex zone of a pitched beam (CIB 1979 5.2.2) or a curved one (5.2.3). It is not taken above 1. */
export function apexSizeFactor(apex: Apex, uniformLoad: boolean): Term {
  const [beam, uniform, other] = apex.slope === undefined ? ['curved', 0.4, 0.3] : ['pitched', 0.5, 0.35];
  const c = constant('c_V', uniformLoad ? uniform : other, `${beam} beam, ${uniformLoad ? 'uniform' : 'other'} load`);
  const V1 = constant('V_1', 1e9, 'one cubic metre', { unit: 'mm3' });
  return term('k_size_90', {
    label: 'volume factor',
    role: 'size',
  })`min(1, ${c} * (${V1} / ${stressedVolume(apex)})^0.2)`;
}
