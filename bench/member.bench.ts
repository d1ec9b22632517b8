import { check } from '@timbercodes/ec5/member';
import type { Figure } from './figure.js';

/** The same checks of a GL24h member to Eurocode 5 with no trace: the greatest utilisation. */
function bare(b: number, h: number, N: number, My: number): number {
  const [kmod, gammaM, fm, fc0, E05, G05] = [0.8, 1.25, 24, 24, 9600, 540];
  const [A, Wy] = [b * h, (b * h ** 2) / 6];
  const kc = (length: number, side: number): number => {
    const relative = ((length * Math.sqrt(12)) / side / Math.PI) * Math.sqrt(fc0 / E05);
    const k = 0.5 * (1 + 0.1 * (relative - 0.3) + relative ** 2);
    return 1 / (k + Math.sqrt(k ** 2 - relative ** 2));
  };
  const [kcy, kcz] = [kc(4000, h), kc(2000, b)];
  const torsion = h * b ** 3 * (1 / 3 - ((0.21 * b) / h) * (1 - (b / h) ** 4 / 12));
  const relative = Math.sqrt(fm / ((Math.PI * Math.sqrt(((E05 * h * b ** 3) / 12) * G05 * torsion)) / (4000 * Wy)));
  const kcrit = relative <= 0.75 ? 1 : relative <= 1.4 ? 1.56 - 0.75 * relative : 1 / relative ** 2;
  const c = -N / (((kmod * fc0) / gammaM) * A);
  const m = My / (((kmod * Math.min((600 / h) ** 0.1, 1.1) * fm) / gammaM) * Wy);
  return Math.max(c / Math.min(kcy, kcz), m / kcrit, c / kcy + m, c / kcz + 0.7 * m, (m / kcrit) ** 2 + c / kcz);
}

/** Members a second of processor time, in the best of several rounds, and the sum of their utilisations. */
function rate(utilisation: (b: number, h: number, N: number, My: number) => number, count: number): [number, number] {
  let [best, sum] = [0, 0];
  for (let round = 0; round < 5; round++) {
    const start = process.cpuUsage();
    sum = 0;
    for (let index = 0; index < count; index++)
      sum += utilisation(140 + (index % 7), 360 + (index % 90), -120e3 - index, 18e6 + index);
    const { user, system } = process.cpuUsage(start);
    best = Math.max(best, count / ((user + system) / 1e6));
  }
  return [best, sum];
}

export async function run(): Promise<Figure[]> {
  const post = check.prepare({
    type: 'member',
    material: 'GL24h',
    section: '140x360 mm',
    service: 'dry',
    duration: 'medium-term',
    length: { y: '4 m', z: '2 m', lateral: '4 m' },
    forces: { N: '-120 kN', My: '18 kN*m' },
  });
  // Section and forces change every time, so no capacity can be kept from one member to the next.
  const [traced, ours] = rate(
    (b, h, N, My) => post({ section: { b, h }, forces: { N, My } }).utilisation ?? NaN,
    100_000,
  );
  const [plain, theirs] = rate(bare, 100_000);
  if (!(Math.abs(ours / theirs - 1) < 1e-9)) throw new Error(`The two calculations differ: ${ours} and ${theirs}`);
  const measured = `${Math.round(traced / 1000)},000 a second; ${(plain / traced).toFixed(0)} times the time of bare arithmetic`;
  return [
    { work: 'a beam-column through the library', measured, target: '200,000 a second', holds: traced >= 200_000 },
  ];
}
