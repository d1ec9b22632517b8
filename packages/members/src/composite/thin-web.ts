import { asTerm, type Term, term, type Value } from '@timbercodes/calc';
import { type ActingLayer, compositeSection, type CompositeSection, type Layer } from './section.js';

type Rectangle = Pick<Layer, 'E' | 'b' | 'h'>;

/** A glued I or box beam. */
export interface ThinWebbedBeam {
  readonly depth: Value;
  readonly top: Rectangle;
  readonly bottom: Rectangle;
  /** `b` is the thickness of all webs together. */
  readonly web: Omit<Rectangle, 'h'>;
  /** How far the web reaches into a groove in each flange. Left out: it has the full depth, with the flanges beside it. */
  readonly groove?: Value;
}

/** The transformed section of a glued I or box beam, with strain linear over the depth. */
export function thinWebbedSection(
  beam: ThinWebbedBeam,
): CompositeSection & Readonly<Record<'top' | 'web' | 'bottom', ActingLayer>> {
  const h = asTerm(beam.depth, 'h', 'mm');
  const [h1, h3] = [asTerm(beam.top.h, 'h_1', 'mm'), asTerm(beam.bottom.h, 'h_3', 'mm')];
  const level = (name: string) => term(`z_${name}`, { unit: 'mm', label: 'centroid, below the top' });
  const layers: Layer[] = [
    { ...beam.top, h: h1, name: '1', z: level('1')`${h1} / 2` },
    { ...beam.bottom, h: h3, name: '3', z: level('3')`${h} - ${h3} / 2` },
  ];
  if (beam.groove === undefined) layers.push({ ...beam.web, h, name: 'w', z: level('w')`${h} / 2` });
  else {
    const [g, b] = [asTerm(beam.groove, 'h_g', 'mm'), asTerm(beam.web.b, 'b_w', 'mm')];
    const depth = term('h_b', {
      unit: 'mm',
      label: 'depth of the web, with the grooves',
    })`${h} - ${h1} - ${h3} + 2 * ${g}`;
    const lacking = (name: string, { E }: Rectangle): Term =>
      term(`E_${name}`, { unit: 'MPa', label: 'timber that the groove takes away' })`-${asTerm(E, 'E_f', 'MPa')}`;
    layers.push(
      { E: beam.web.E, b, h: depth, name: 'w', z: level('w')`${h1} - ${g} + ${depth} / 2` },
      { E: lacking('g1', beam.top), b, h: g, name: 'g1', z: level('g1')`${h1} - ${g} / 2` },
      { E: lacking('g3', beam.bottom), b, h: g, name: 'g3', z: level('g3')`${h} - ${h3} + ${g} / 2` },
    );
  }
  const section = compositeSection(layers);
  const [top, bottom, web] = section.layers as [ActingLayer, ActingLayer, ActingLayer];
  return { ...section, top, web, bottom };
}
