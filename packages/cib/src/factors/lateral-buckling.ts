import { asTerm, tabulated, type Term, term, type Value } from '@timbercodes/calc';
import { clauseOf, type Edition } from '../variant.js';

/** A row of Table 5.1.1.3. `uniform` also serves equal end moments. */
export type BeamLoading = 'uniform' | 'midspan-point' | 'cantilever-uniform' | 'cantilever-tip' | 'cantilever-moment';

// The draft folds 1/π into its lengths, which are therefore about a third of those of 1983.
const lengths: Readonly<Record<Edition, Readonly<Record<BeamLoading | 'top' | 'bottom', number>>>> = {
  1979: {
    uniform: 0.35,
    'midspan-point': 0.3,
    'cantilever-uniform': 0.2,
    'cantilever-tip': 0.3,
    'cantilever-moment': 0.35,
    top: 0.75,
    bottom: -0.25,
  },
  1983: {
    uniform: 1,
    'midspan-point': 0.85,
    'cantilever-uniform': 0.6,
    'cantilever-tip': 0.85,
    'cantilever-moment': 1,
    top: 2.25,
    bottom: -0.75,
  },
};

const ofLength = { unit: 'mm', label: 'effective length for lateral buckling' };

/** le of this edition, from the free length in mm. `load` is where a downward load acts on the depth; else at its middle. */
export function lateralLength(
  edition: Edition,
  freeLength: Value,
  loading: BeamLoading = 'uniform',
  load?: { readonly edge: 'top' | 'bottom'; readonly depth: Value },
): Term {
  const table = clauseOf(edition, 'Table 5.1.1.3', '8.4.4');
  const [c, l] = [tabulated('c_l', lengths[edition][loading], `${table}, ${loading}`), asTerm(freeLength, 'l', 'mm')];
  if (!load) return term('l_e', ofLength)`${c} * ${l}`;
  const source = edition === 1979 ? table : "reconstructed from Vrouwenvelder's proposal in CIB-W18/11-100-2";
  const height = tabulated('c_h', lengths[edition][load.edge], `${source}, load on the ${load.edge} edge`);
  return term('l_e', ofLength)`${c} * ${l} + ${height} * ${asTerm(load.depth, 'h', 'mm')}`;
}

/** A rectangular beam, in mm and MPa, with unmodified characteristic values. */
export interface SlenderBeam {
  readonly b: Value;
  readonly h: Value;
  /** The edition's own le. */
  readonly length: Value;
  readonly fm: Value;
  readonly E05: Value;
  readonly E: Value;
  readonly G: Value;
}

/** λm of a rectangle (5.1.1.3d). Only the formula of 1983 holds π. */
export function lateralSlenderness(edition: Edition, beam: SlenderBeam): Term {
  const [b, h, le] = [asTerm(beam.b, 'b', 'mm'), asTerm(beam.h, 'h', 'mm'), asTerm(beam.length, 'l_e', 'mm')];
  const [fm, E0] = [asTerm(beam.fm, 'f_m', 'MPa'), asTerm(beam.E05, 'E_0', 'MPa')];
  const [E, G] = [asTerm(beam.E, 'E_0_mean', 'MPa'), asTerm(beam.G, 'G_mean', 'MPa')];
  const lambda = term('lambda_m', { label: 'slenderness in bending', clause: clauseOf(edition, '5.1.1.3d', '8.4.4') });
  return edition === 1979
    ? lambda`sqrt(${le} * ${h} / ${b}^2 * ${fm} / ${E0} * sqrt(${E} / ${G}))`
    : lambda`sqrt(${le} * ${h} / (pi * ${b}^2) * ${fm} / ${E0} * sqrt(${E} / ${G}))`;
}
