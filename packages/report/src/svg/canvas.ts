import { type Content, type Markup, markup } from '../markup.js';

/** On the page: x to the right and y downward, in CSS pixels. */
export type Spot = readonly [x: number, y: number];

const fontSize = 11;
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

interface Lettering {
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly fill?: string;
  /** Degrees clockwise. */
  readonly turn?: number;
  readonly bold?: boolean;
}

const penAttributes = ({ stroke = ink, fill = 'none', width = 1, dashed, opacity }: Pen): Markup =>
  markup`stroke="${stroke}" fill="${fill}" stroke-width="${width}"${dashed && markup` stroke-dasharray="5 3"`}${opacity !== undefined && markup` fill-opacity="${opacity}"`}`;

type Box = readonly [left: number, top: number, right: number, bottom: number];

const meet = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** A rim in the colour of the page keeps a label readable where it crosses a line. */
const rim = 'stroke:var(--timber-paper,#fff);stroke-width:2.5;stroke-opacity:.85;paint-order:stroke';

/** Gathers shapes, and frames them so that none is cut off. */
export class Canvas {
  private readonly shapes: Content[] = [];
  private readonly texts: Content[] = [];
  private readonly labelled: Box[] = [];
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

  /** A level text that steps up or down, by two lines at most, to clear those placed before it. */
  label([x, y]: Spot, text: string, lettering: Omit<Lettering, 'turn'> = {}): void {
    const width = textWidth(text);
    const left = x - { start: 0, middle: width / 2, end: width }[lettering.anchor ?? 'middle'];
    const boxAt = (at: number): Box => [left, at - fontSize / 2, left + width, at + fontSize / 2];
    const free = (at: number): boolean => !this.labelled.some((other) => meet(other, boxAt(at)));
    const clear = [0, 0.5, -0.5, 1, -1, 2, -2].map((lines) => y + lines * (fontSize + 1)).find(free) ?? y;
    this.labelled.push(boxAt(clear));
    this.text([x, clear], text, lettering);
  }

  /** Centred on `at` in its height, and above every shape. */
  text([x, y]: Spot, text: string, { anchor = 'middle', fill = ink, turn = 0, bold }: Lettering = {}): void {
    const width = textWidth(text);
    const start = { start: 0, middle: -width / 2, end: -width }[anchor];
    const [cos, sin] = [Math.cos((turn * Math.PI) / 180), Math.sin((turn * Math.PI) / 180)];
    for (const along of [start, start + width])
      this.include(
        [-0.6, 0.6].map((up) => [x + along * cos - up * fontSize * sin, y + along * sin + up * fontSize * cos]),
      );
    const turned = turn !== 0 && markup` transform="rotate(${round(turn)} ${round(x)} ${round(y)})"`;
    this.texts.push(
      markup`<text x="${round(x)}" y="${round(y)}" dy="0.35em" text-anchor="${anchor}" fill="${fill}"${bold && markup` font-weight="600"`}${turned}>${text}</text>`,
    );
  }

  svg(title: string): Markup {
    const [left, top, right, bottom] = this.shapes.length + this.texts.length > 0 ? this.box : [0, 0, 0, 0];
    const [width, height] = [Math.ceil(right - left + 8), Math.ceil(bottom - top + 8)];
    return markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="${round(left - 4)} ${round(top - 4)} ${width} ${height}" font-family="system-ui, sans-serif" font-size="${fontSize}" stroke-linejoin="round"><title>${title}</title>${this.shapes}<g style="${rim}">${this.texts}</g></svg>`;
  }
}
