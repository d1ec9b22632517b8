import type { Drawing, Mark } from '@timbercodes/profile';
import { type Block, blockDrawing } from '../built-up/drawing.js';
import { rectangleMark } from '../member/drawing.js';
import type { BuiltUpColumn } from './fields.js';
import { latticeBay } from './forms.js';

/** The section, and the elevation lying on its side with the base at the left. */
export function columnDrawings({ section: { b, h }, height, spaced, lattice, jointed }: BuiltUpColumn): Drawing[] {
  const pitch = spaced ? spaced.gap + b : (lattice?.centres ?? (jointed?.web.h ?? 0) + b);
  const places = Array.from({ length: spaced?.shafts ?? jointed?.flanges ?? 2 }, (_, index) => index * pitch);
  const blocks = places.map((x): Block => ({ x, y: 0, b, h, look: 'timber' }));
  const marks: Mark[] = places.map((y) => rectangleMark(0, y - b / 2, height, b, 'timber'));
  const along = (step: number): number[] =>
    Array.from({ length: Math.min(200, Math.ceil(height / step - 1e-6)) + 1 }, (_, index) =>
      Math.min(height, index * step),
    );
  if (jointed) {
    blocks.push({ x: pitch / 2, y: (h - jointed.web.b) / 2, b: jointed.web.h, h: jointed.web.b, look: 'timber' });
    marks.push(rectangleMark(0, b / 2, height, jointed.web.h, 'timber'));
  }
  if (spaced) {
    const { packLength, gap } = spaced;
    for (const x of along(spaced.bay))
      for (const y of places.slice(0, -1))
        marks.push(
          rectangleMark(
            Math.max(0, Math.min(height - packLength, x - packLength / 2)),
            y + b / 2,
            packLength,
            gap,
            'panel',
          ),
        );
  }
  if (lattice) {
    const zigzag = lattice.pattern === 'V';
    const nodes = along(latticeBay(lattice) / (zigzag ? 2 : 1));
    const points = nodes.flatMap((x, index): [number, number][] =>
      zigzag
        ? [[x, (index % 2) * pitch]]
        : [
            [x, pitch],
            [x, 0],
          ],
    );
    marks.push({ type: 'line', look: 'steel', points });
  }
  marks.push({ type: 'dimension', from: [0, -b / 2], to: [height, -b / 2], level: 1 });
  return [{ type: 'drawing', title: 'Elevation, with the base at the left', marks }, blockDrawing('Section', blocks)];
}
