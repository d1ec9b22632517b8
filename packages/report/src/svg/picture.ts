import type { Drawing, Plot } from '@timbercodes/profile';
import type { UnitSystem } from '@timbercodes/units';
import { drawingSvg } from './drawing.js';
import { plotSvg } from './plot.js';

/** A drawing or a plot as an SVG file. Lines and text take the colour of the text around it. */
export function pictureSvg(picture: Drawing | Plot, units: UnitSystem = 'si'): string {
  return `${(picture.type === 'drawing' ? drawingSvg(picture, units) : plotSvg(picture, units)).text}\n`;
}
