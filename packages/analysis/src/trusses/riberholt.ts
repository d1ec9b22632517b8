/**
 * What Riberholt's guidelines (CIB-W18 paper 15-14-1) allow in the model of a truss. `spliceOffset` runs from a splice to
 * the nearest zero of moment; a splice further off is rigid only if it is designed for 1.5 times its moment.
 */
export function modellingRules(
  truss: Readonly<Record<'span' | 'height' | 'bay' | 'purlinSpacing' | 'spliceOffset', number>>,
): Record<'forcesWithoutSlip' | 'purlinsAsLineLoad' | 'rigidSplice', boolean> {
  const { span, height, bay, purlinSpacing, spliceOffset } = truss;
  return {
    forcesWithoutSlip: height > span / 10,
    purlinsAsLineLoad: purlinSpacing < 0.4 * bay,
    rigidSplice: Math.abs(spliceOffset) <= 0.05 * bay,
  };
}
