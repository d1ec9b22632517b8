/** A size by which fasteners are sold, in mm. */
export interface TradeSize {
  readonly name: string;
  readonly kind: 'nail' | 'screw' | 'bolt';
  readonly d: number;
  /** Diameter at the root of the thread. */
  readonly d1?: number;
  readonly head?: number;
  readonly length?: number;
  /** The table that lists it. */
  readonly source: string;
}

const inch = 25.4;

// Name, diameter, length, head; inches.
const nails: readonly (readonly [string, number, number, number])[] = [
  ['6d common', 0.113, 2, 0.266],
  ['8d common', 0.131, 2.5, 0.281],
  ['10d common', 0.148, 3, 0.312],
  ['12d common', 0.148, 3.25, 0.312],
  ['16d common', 0.162, 3.5, 0.344],
  ['20d common', 0.192, 4, 0.406],
  ['30d common', 0.207, 4.5, 0.438],
  ['40d common', 0.225, 5, 0.469],
  ['50d common', 0.244, 5.5, 0.5],
  ['60d common', 0.263, 6, 0.531],
  ['6d box', 0.099, 2, 0.266],
  ['8d box', 0.113, 2.5, 0.297],
  ['10d box', 0.128, 3, 0.312],
  ['12d box', 0.128, 3.25, 0.312],
  ['16d box', 0.135, 3.5, 0.344],
  ['20d box', 0.148, 4, 0.375],
  ['7d sinker', 0.099, 2.125, 0.25],
  ['8d sinker', 0.113, 2.375, 0.266],
  ['10d sinker', 0.12, 2.875, 0.281],
  ['12d sinker', 0.135, 3.125, 0.312],
  ['16d sinker', 0.148, 3.25, 0.344],
  ['20d sinker', 0.177, 3.75, 0.375],
];

// Gauge, diameter, root, head; inches.
const screws: readonly (readonly [number, number, number, number])[] = [
  [6, 0.138, 0.113, 0.262],
  [7, 0.151, 0.122, 0.287],
  [8, 0.164, 0.131, 0.312],
  [9, 0.177, 0.142, 0.337],
  [10, 0.19, 0.152, 0.363],
  [12, 0.216, 0.171, 0.414],
  [14, 0.242, 0.196, 0.48],
  [16, 0.268, 0.209, 0.515],
  [18, 0.294, 0.232, 0.602],
  [20, 0.32, 0.255, 0.616],
  [24, 0.372, 0.298, 0.724],
];

const metricDiameters = [5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36];

/** Metric bolts (`M12`), nails by pennyweight (`16d common`) and wood screws by gauge (`#10`). */
export function tradeSizes(): TradeSize[] {
  return [
    ...metricDiameters.map((d): TradeSize => ({ name: `M${d}`, kind: 'bolt', d, source: 'ISO 261' })),
    ...nails.map(([name, d, length, head]): TradeSize => ({
      name,
      kind: 'nail',
      d: d * inch,
      length: length * inch,
      head: head * inch,
      source: 'NDS Table L4',
    })),
    ...screws.map(([gauge, d, root, head]): TradeSize => ({
      name: `#${gauge}`,
      kind: 'screw',
      d: d * inch,
      d1: root * inch,
      head: head * inch,
      source: 'NDS Table L3',
    })),
  ];
}

/** Nominal tensile and yield strengths of a fastener's steel, in MPa. */
export interface SteelGrade {
  readonly name: string;
  readonly fu: number;
  readonly fy?: number;
  readonly source: string;
}

/** Property classes of bolts, and the steels of which dowels are made. */
export const steelGrades: readonly SteelGrade[] = [
  { name: '3.6', fu: 300, fy: 180, source: 'ISO 898-1' },
  { name: '4.6', fu: 400, fy: 240, source: 'ISO 898-1' },
  { name: '4.8', fu: 400, fy: 320, source: 'ISO 898-1' },
  { name: '5.6', fu: 500, fy: 300, source: 'ISO 898-1' },
  { name: '5.8', fu: 500, fy: 400, source: 'ISO 898-1' },
  { name: '6.8', fu: 600, fy: 480, source: 'ISO 898-1' },
  { name: '8.8', fu: 800, fy: 640, source: 'ISO 898-1' },
  { name: '10.9', fu: 1000, fy: 900, source: 'ISO 898-1' },
  { name: 'S235', fu: 360, fy: 235, source: 'EN 10025-2' },
  { name: 'S275', fu: 410, fy: 275, source: 'EN 10025-2' },
  { name: 'S355', fu: 470, fy: 355, source: 'EN 10025-2' },
  { name: 'A307', fu: 413.7, source: 'ASTM A307, 60 ksi' },
];
