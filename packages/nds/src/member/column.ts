// Solid columns (3.7) and built-up columns (15.3).
import { type Annotation, constant, greatest, least, type Term, term } from '@timbercodes/calc';
import { fullWidth, type Piece, type State } from '@timbercodes/elements/member';
import type { Context } from '@timbercodes/profile';
import { aboutColumnStability, columnBucklingValue, columnStabilityFactor } from '../factors/stability.js';
import { inInches } from '../us-units.js';
import type { DesignValues } from './design-values.js';
import { type Limit, slendernessLimit } from './limit.js';
import type { Axis } from './wood.js';

/** A piece in compression. */
export interface Column {
  /** F'c, with the lesser C_P. */
  readonly adjusted: Term;
  readonly capacity: Term;
  /** F_cE about each axis that is not braced. */
  readonly critical: Readonly<Record<Axis, Term | undefined>>;
  readonly limit?: Limit;
}

interface Buckling {
  readonly slenderness: Term;
  readonly critical: Term;
  readonly CP: Term;
}

const aboutSlenderness: Annotation = { label: 'slenderness l_e/d', clause: 'NDS 3.7.1.3' };
const aboutAdjusted: Annotation = { unit: 'MPa', label: 'adjusted compression value', clause: 'NDS 3.7.1' };
const aboutCapacity: Annotation = { unit: 'N', label: 'compression capacity', clause: 'NDS 3.6.3' };
const aboutBuiltUp: Annotation = {
  label: 'stability factor of the built-up column',
  clause: 'NDS 15.3.2',
  role: 'stability',
};
const braced = /* @__PURE__ */ constant('C_P', 1, 'braced about both axes', aboutColumnStability);

const symbols = { y: ['lambda_1', 'F_cE1', 'C_P1'], z: ['lambda_2', 'F_cE2', 'C_P2'] } as const;

function buckling(axis: Axis, length: Term, depth: Term, strength: Term, values: DesignValues): Buckling {
  const [ratio, stress, factor] = symbols[axis];
  const slenderness = term(ratio, aboutSlenderness)`${length} / ${depth}`;
  const critical = columnBucklingValue(values.stability(axis), slenderness, stress);
  return { slenderness, critical, CP: columnStabilityFactor(critical, strength, values.product, factor) };
}

const fastenings = {
  nailed:
    'The plies are full length and nailed to NDS 15.3.3: from both faces, reaching 3/4 into the last ply, ' +
    '15 to 18 D from the ends, 20 D to 6 t apart, 5 to 20 D from the edges, in two rows where wider than 3 t.',
  bolted:
    'The plies are full length and bolted to NDS 15.3.4: with washers, 7 to 8.4 D from the ends, ' +
    '4 D to 6 t apart, 1.5 to 10 D from the edges.',
};

/** Across the plies: the built-up column, or the plies acting alone where they carry more. */
function acrossPlies(piece: Piece, length: Term, strength: Term, values: DesignValues, context: Context): Buckling {
  const { b, plies, plyFastening } = piece;
  const alone = buckling('z', length, b, strength, values);
  if (!plies) return alone;
  if (plies.value > 5) {
    context.warn('built-up-column', 'NDS 15.3 covers 2 to 5 plies, so these are taken to buckle one by one.', 'plies');
    return alone;
  }
  if (inInches(b.value) < 1.43)
    context.warn('built-up-column', 'NDS 15.3 needs plies at least 1.5 in thick.', 'section');
  context.assume('built-up-column', fastenings[plyFastening], 'plyFastening');
  const whole = buckling('z', length, fullWidth(piece), strength, values);
  const Kf = constant('K_f', plyFastening === 'bolted' ? 0.75 : 0.6, `${plyFastening} plies`, { clause: 'NDS 15.3.2' });
  const CP = term('C_P2_f', aboutBuiltUp)`${Kf} * ${whole.CP}`;
  if (alone.CP.value <= CP.value || alone.slenderness.value > values.columnLimit * (1 + 1e-9)) return { ...whole, CP };
  const about = { ...aboutBuiltUp, condition: 'the plies carry more when they act alone' };
  return { ...alone, CP: greatest('C_P2_max', [CP, alone.CP], about) };
}

export function columnOf(piece: Piece, { lengthY, lengthZ }: State, values: DesignValues, context: Context): Column {
  const strength = values.compression();
  const y = lengthY && buckling('y', lengthY, piece.h, strength, values);
  const z = lengthZ && acrossPlies(piece, lengthZ, strength, values, context);
  const lesser = y && z ? least('C_P', [y.CP, z.CP], aboutColumnStability) : ((y ?? z)?.CP ?? braced);
  const adjusted = term('F_c_adj', aboutAdjusted)`${strength} * ${context.factor('CP', lesser)}`;
  const slender = y && z ? (z.slenderness.value > y.slenderness.value ? z : y) : (y ?? z);
  return {
    adjusted,
    capacity: term('P_adj', aboutCapacity)`${adjusted} * ${piece.A}`,
    critical: { y: y?.critical, z: z?.critical },
    limit: slender && slendernessLimit(slender.slenderness, values.columnLimit, 'l_e/d', 'NDS 3.7.1.4'),
  };
}
