/**
 * Pienaar's W-truss by statics (CIB-W18 paper 15-14-2), for spans to 12 m and pitches from 15°; loads in N/mm on plan.
 * F1, F2: outer and middle tie; F3, F4: lower and upper rafter; F5: strut; F6: long web. `Mrafter` is the paper's, and
 * exceeds that of a pinned bay.
 */
export function finkStatics(
  truss: Readonly<Record<'span' | 'pitch' | 'roof' | 'ceiling', number>>,
): Record<'F1' | 'F2' | 'F3' | 'F4' | 'F5' | 'F6' | 'Mtie' | 'Mrafter', number> {
  const { span, pitch, roof, ceiling } = truss;
  const [web, cos] = [Math.atan(3 * Math.tan(pitch)), Math.cos(pitch)];
  const [above, below] = [(roof * span) / 4, (ceiling * span) / 3];
  const F3 = -(1.5 * above + below) / Math.sin(pitch);
  const F5 = (-above * cos) / Math.sin(web + pitch);
  const [F1, F4, F6] = [-F3 * cos, F3 - (F5 * Math.cos(web)) / cos, below / Math.sin(web) - F5];
  const moments = { Mtie: (ceiling * span ** 2) / 72, Mrafter: (roof * (span * (2 - cos)) ** 2) / (128 * cos) };
  return { F1, F2: F1 + (F5 - F6) * Math.cos(web), F3, F4, F5, F6, ...moments };
}
