// EN 1995-1-2 Annex E: what each layer gives by itself, and what its joints leave of that.
import { given, interpolate, tabulated, type Term, term } from '@timbercodes/calc';
import type { Board, Cavity } from '@timbercodes/elements/fire-separation';
import { type Context, NotChecked } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';

export const annexE = { clause: 'EN 1995-1-2 Annex E', unverified: true } as const;

export function outside(what: string, path: string): never {
  throw new NotChecked(`${annexE.clause} has no values for ${what}.`, path);
}

/** A board, its number from the fire, and its field. */
export interface PlacedBoard extends Board {
  readonly place: number;
  readonly path: string;
  readonly thickness: Term;
}

export const placed = (board: Board, place: number, path: string): PlacedBoard => ({
  ...board,
  place,
  path,
  thickness: given(`h_p_${place}`, board.t, `${path}.t`, { unit: 'mm' }),
});

export const isGypsum = ({ kind }: Board): boolean => kind.startsWith('gypsum');

// Minutes for each mm, and the least characteristic density in kg/m³. Gypsum gives 1.4.
const woodBoards: Partial<Record<Board['kind'], readonly [number, number]>> = {
  plywood: [0.95, 450],
  particleboard: [1.1, 600],
  fibreboard: [1.1, 600],
  'wood-panelling': [0.5, 400],
};

const basic = { ...annexE, unit: 'min', empirical: true };

export function boardTime({ kind, density, place, path, thickness }: PlacedBoard, context: Context): Term {
  const [perMillimetre, least] = woodBoards[kind] ?? [1.4];
  if (least && density === undefined)
    context.assume(`${kind}-density`, `The ${kind} has a density of at least ${least} kg/m3.`, path);
  if (least && density !== undefined && density < least) outside(`${kind} under ${least} kg/m3`, `${path}.density`);
  return term(`t_ins_0_${place}`, {
    ...basic,
    label: `insulation time of the ${kind}`,
  })`${perMillimetre} * ${thickness}`;
}

// Minutes for each mm, and k_dens by density in kg/m³.
const fibres = {
  'rock-fibre': {
    perMillimetre: 0.2,
    rows: [
      [26, 1],
      [50, 1.1],
    ],
  },
  'glass-fibre': {
    perMillimetre: 0.1,
    rows: [
      [15, 0.9],
      [20, 1],
      [26, 1.2],
    ],
  },
} as const;

export const cavityDepth = ({ depth }: Cavity): Term =>
  given('h_ins', depth, 'cavity.depth', { unit: 'mm', label: 'thickness of the insulation' });

export function cavityTime(cavity: Cavity, place: number): Term {
  const { fill, depth, density } = cavity;
  const symbol = `t_ins_0_${place}`;
  if (fill === 'void') {
    if (depth < 45 || depth > 200) outside('a void outside 45 to 200 mm', 'cavity.depth');
    return tabulated(symbol, 5, `${annexE.clause}, void of 45 to 200 mm`, {
      unit: 'min',
      label: 'insulation time of the void',
      unverified: true,
    });
  }
  const { perMillimetre, rows } = fibres[fill];
  if (density === undefined)
    throw new InputError('cavity.density', `Found none; give the density of the ${fill}, such as 30 kg/m3.`);
  if (density < rows[0][0]) outside(`${fill} under ${rows[0][0]} kg/m3`, 'cavity.density');
  const rho = given('rho_ins', density, 'cavity.density', { unit: 'kg/m3' });
  const factor = interpolate(
    'k_dens',
    rho,
    { source: `${annexE.clause}, ${fill}`, rows },
    { label: 'factor for the density of the insulation', unverified: true },
  );
  return term(symbol, {
    ...basic,
    label: `insulation time of the ${fill}`,
  })`${perMillimetre} * ${cavityDepth(cavity)} * ${factor}`;
}

type JointFactors = Partial<Record<NonNullable<Board['joints']>, number>>;
const woodJoints: JointFactors = { backed: 1, butt: 0.2, lap: 0.3, tongue: 0.4, 'double-tongue': 0.6 };
const gypsumJoints: JointFactors = { backed: 1, filled: 1, square: 0.2, tapered: 0.15 };

export function jointFactor(board: PlacedBoard, context: Context): Term {
  const { kind, joints = 'backed', place, path } = board;
  const about = { label: 'joint coefficient', unverified: true };
  if (kind === 'wood-panelling') return tabulated(`k_j_${place}`, 1, `${annexE.clause}, wood panelling`, about);
  if (!board.joints)
    context.assume('joints-backed', 'Joints that the job does not describe are backed by a member or batten.', path);
  const known = isGypsum(board) ? gypsumJoints : woodJoints;
  const factor = known[joints];
  if (factor === undefined)
    throw new InputError(`${path}.joints`, `Found ${joints}; those of ${kind} are ${Object.keys(known).join(', ')}.`);
  return tabulated(`k_j_${place}`, factor, `${annexE.clause}, ${joints} joints`, about);
}
