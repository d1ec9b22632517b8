// Reece, CIB-W18 paper 15-14-4: continuous chords under axial force, on permissible stresses, in N, mm and MPa.
import { InputError } from '@timbercodes/units';

/** Berry's functions of u = (l/2) sqrt(|P| / EI); in compression for u below π/2. */
export function berryFunctions(
  u: number,
  tension: boolean,
): Record<'a' | 'b' | 'c' | 'pointFactor' | 'momentFactor', number> {
  if (!(u >= 0 && (tension || u < Math.PI / 2)))
    throw new InputError('u', `Found ${u}. Give 0 or more, and in compression less than π/2, where the bay buckles.`);
  if (u < 0.01) return { a: 1, b: 1, c: 1, pointFactor: 2, momentFactor: 1 };
  const [sign, sin, cos, tan] = tension ? [-1, Math.sinh, Math.cosh, Math.tanh] : [1, Math.sin, Math.cos, Math.tan];
  return {
    a: ((sign * 3) / u) * (1 / sin(2 * u) - 0.5 / u),
    b: ((sign * 1.5) / u) * (0.5 / u - 1 / tan(2 * u)),
    c: (sign * 3 * (tan(u) - u)) / u ** 3,
    pointFactor: (sign * u * sin(u)) / (1 - cos(u)),
    momentFactor: (sign * 2 * (1 - cos(u))) / (u ** 2 * cos(u)),
  };
}

/** The first node's moment is w l² / n, plus W l / nPoint. `j` is 0, 1, 2/3 and 0.75 for 2, 3, 4 and more equal bays. */
export function berryCoefficients(u1: number, u2: number, j: number, tension: boolean): Record<'n' | 'nPoint', number> {
  const [heel, next] = [berryFunctions(u1, tension), berryFunctions(u2, tension)];
  const both = 2 * (heel.b + next.b);
  return {
    n: (4 * (both + j * next.a)) / (heel.c + next.c),
    nPoint: (4 * (both + next.a)) / (next.c * next.pointFactor),
  };
}

/** A chord of equal bays. 1 is the heel bay and 2 the next; `m` (per kN*m) and `C` are the paper's for its grade and size. */
export interface ReeceChord extends Readonly<
  Record<'b' | 'h' | 'E' | 'fp' | 'pp' | 'm' | 'C' | 'bay' | 'w' | 'P1' | 'P2' | 'j', number>
> {
  readonly member: 'rafter' | 'tie';
  /** A point load in the second bay of a tie. */
  readonly W?: number;
  /** Rounds u to 0.1, as reading the paper's tables does. */
  readonly roundU?: boolean;
}

/** Reece's check of a rafter or a tie, for pitches of 15° to 35°. */
export function reeceChord(chord: ReeceChord): Record<
  'u1' | 'u2' | 'MB1' | 'MB2' | 'MB' | 'we' | 'Mr' | 'Frequired' | 'Fpermissible' | 'MM',
  number
> & {
  passes: boolean;
} {
  const { b, h, E, fp, pp, m, C, bay, w, W = 0, P1, P2, j, roundU } = chord;
  const tie = chord.member === 'tie';
  const uOf = (P: number): number => (bay / 2) * Math.sqrt((12 * Math.abs(P)) / (E * b * h ** 3));
  const read = (u: number): number => (roundU ? Math.round(u * 10) / 10 : u);
  const [u1, u2] = [uOf(P1), uOf(P2)];
  const { n, nPoint } = berryCoefficients(read(u1), read(u2), j, tie);
  const [MB1, MB2, we] = [(w * bay ** 2) / n, (W * bay) / nPoint, (berryFunctions(u2, tie).pointFactor * W) / bay];
  const MB = MB1 + MB2;
  const Mr = ((fp * b * h ** 2) / 6) * (1 - Math.abs(tie ? P2 : P1) / (b * h * pp));
  if (Mr <= 0) throw new InputError(tie ? 'P2' : 'P1', 'The axial force alone exceeds the permissible stress.');
  const free = (berryFunctions(tie ? u2 : u1, tie).momentFactor * (tie ? w + we : w) * bay ** 2) / 8;
  const MM = free - MB / (tie ? Math.cosh(u2) : 2 * Math.cos(u1));
  const [Frequired, Fpermissible] = [MB / Mr, (m * MB) / 1e6 + C];
  const passes = Math.max(u1, u2) <= (tie ? 1.1 : 1) && Frequired <= Fpermissible && MM <= MB;
  return { u1, u2, MB1, MB2, MB, we, Mr, Frequired, Fpermissible, MM, passes };
}
