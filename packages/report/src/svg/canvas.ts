import { type Content, type Markup, markup } from '../markup.js';

/** On the page: x to the right and y downward, in CSS pixels. */
export type Spot = readonly [x: number, y: number];

export const fontSize = 11;
export const ink = 'currentColor';

/** Colours that stay apart for the colour-blind (Okabe and Ito). */
export const palette: readonly string[] = [
  '#0072b2',
  '#d55e00',
  '#009e73',
  '#cc79a7',
  '#e69f00',
  '#56b4e9',
  '#8c6d31',
  '#7f7f7f',
];

const round = (value: number): number => Math.round(value * 10) / 10;
const listed = (spots: readonly Spot[]): string => spots.map(([x, y]) => `${round(x)},${round(y)}`).join(' ');

export const textWidth = (text: string): number => text.length * fontSize * 0.55;

export interface Pen {
  readonly stroke?: string;
  readonly fill?: string;
  readonly width?: number;
  readonly dashed?: boolean;
  readonly opacity?: number;
}

export interface Lettering {
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly fill?: string;
  /** Degrees clockwise. */
  readonly turn?: number;
  readonly bold?: boolean;
}

const penAttributes = ({ stroke = ink, fill = 'none', width = 1, dashed, opacity }: Pen): Markup =>
  markup`stroke="${stroke}" fill="${fill}" stroke-width="${width}"${dashed && markup` stroke-dasharray="5 3"`}${opacity !== undefined && markup` fill-opacity="${opacity}"`}`;

/** Gathers shapes, and frames them so that none is cut off. */
export class Canvas {
  private readonly shapes: Content[] = [];
  private box: [left: number, top: number, right: number, bottom: number] = [Infinity, Infinity, -Infinity, -Infinity];

  private include(spots: readonly Spot[]): void {
    for (const [x, y] of spots)
      this.box = [
        Math.min(this.box[0], x),
        Math.min(this.box[1], y),
        Math.max(this.box[2], x),
        Math.max(this.box[3], y),
      ];
  }

  line(spots: readonly Spot[], pen: Pen = {}): void {
    this.include(spots);
    this.shapes.push(markup`<polyline points="${listed(spots)}" ${penAttributes(pen)}/>`);
  }

  polygon(spots: readonly Spot[], pen: Pen = {}): void {
    this.include(spots);
    this.shapes.push(markup`<polygon points="${listed(spots)}" ${penAttributes(pen)}/>`);
  }

  rectangle([left, top]: Spot, [right, bottom]: Spot, pen: Pen = {}): void {
    this.polygon(
      [
        [left, top],
        [right, top],
        [right, bottom],
        [left, bottom],
      ],
      pen,
    );
  }

  circle([x, y]: Spot, radius: number, pen: Pen = {}): void {
    this.include([
      [x - radius, y - radius],
      [x + radius, y + radius],
    ]);
    this.shapes.push(markup`<circle cx="${round(x)}" cy="${round(y)}" r="${round(radius)}" ${penAttributes(pen)}/>`);
  }

  /** Centred on `at` in its height. */
  text([x, y]: Spot, text: string, { anchor = 'middle', fill = ink, turn = 0, bold }: Lettering = {}): void {
    const width = textWidth(text);
    const start = { start: 0, middle: -width / 2, end: -width }[anchor];
    const [cos, sin] = [Math.cos((turn * Math.PI) / 180), Math.sin((turn * Math.PI) / 180)];
    for (const along of [start, start + width])
      this.include(
        [-0.6, 0.6].map((up) => [x + along * cos - up * fontSize * sin, y + along * sin + up * fontSize * cos]),
      );
    const turned = turn !== 0 && markup` transform="rotate(${round(turn)} ${round(x)} ${round(y)})"`;
    this.shapes.push(
      markup`<text x="${round(x)}" y="${round(y)}" dy="0.35em" text-anchor="${anchor}" fill="${fill}"${bold && markup` font-weight="600"`}${turned}>${text}</text>`,
    );
  }

  svg(title: string): Markup {
    const [left, top, right, bottom] = this.shapes.length > 0 ? this.box : [0, 0, 0, 0];
    const [width, height] = [Math.ceil(right - left + 8), Math.ceil(bottom - top + 8)];
    return markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="${round(left - 4)} ${round(top - 4)} ${width} ${height}" font-family="system-ui, sans-serif" font-size="${fontSize}" stroke-linejoin="round"><title>${title}</title>${this.shapes}</svg>`;
  }
}
