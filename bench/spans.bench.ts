import { library } from '@timbercodes/all';
import { spanTables } from '@timbercodes/profile/spans';
import type { Figure } from './figure.js';

const joist = {
  id: 'J1',
  type: 'beam',
  material: 'C24',
  service: 'dry',
  loadSharing: true,
  lateralRestraint: 'continuous',
  bearing: { length: '50 mm' },
  loads: [
    { case: 'dead', area: '0.5 kPa' },
    { case: 'floor', area: '1.5 kPa' },
  ],
};

export async function run(): Promise<Figure[]> {
  const sections = [38, 45, 63, 75, 100].flatMap((b) =>
    Array.from({ length: 20 }, (_, row) => `${b}x${100 + 10 * row} mm`),
  );
  const spacings = Array.from({ length: 10 }, (_, column) => `${300 + 50 * column} mm`);
  const start = performance.now();
  const { tables } = spanTables({ code: 'ec5', elements: [joist] }, library, { sections, spacings });
  const seconds = (performance.now() - start) / 1000;
  const filled = tables[0]?.cells.filter(({ span }) => span !== null).length;
  return [
    {
      work: 'A span table of 1,000 cells for a floor joist under Eurocode 5, to 10 mm',
      measured: `${seconds.toFixed(2)} s`,
      target: '2 s',
      holds: seconds <= 2 && filled === 1000,
    },
  ];
}
