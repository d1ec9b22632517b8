import { check, notchFactor } from '@timbercodes/as1720';

export const topics = {
  'as1720-notch': ({ material, category, b, d, notchDepth, slope, M, V }, { duration }) => {
    const { checks } = check({
      type: 'member',
      material,
      section: `${b}x${d} mm`,
      service: 'dry',
      duration,
      forces: { V: `${V} N` },
      notch: { depth: `${notchDepth} mm`, slope, x: `${M / V} mm` },
      options: { category },
    });
    return { g40: notchFactor(d, notchDepth, slope), utilisation: checks[0].utilisation };
  },
};
