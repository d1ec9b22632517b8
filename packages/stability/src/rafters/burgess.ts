// Burgess, CIB-W18 paper 15-14-3: permissible stresses and unfactored loads, in N, mm and MPa.

/** What must hold a rafter that is bowed by 0.00289 of one half-wave `length`: `Q` in all, and its shares at five points. */
export function rafterRestraint(
  rafter: Readonly<Record<'length' | 'b' | 'h' | 'E' | 'P' | 'extraDeflection', number>>,
): Record<'Pe' | 'a' | 'M' | 'qmax' | 'Q' | 'Qquarter' | 'Qcentre' | 'beta' | 'betaLimit', number> {
  const { length, b, h, E, P, extraDeflection } = rafter;
  const wave = (Math.PI / length) ** 2;
  const Pe = (wave * E * h * b ** 3) / 12;
  const a = (0.005 * length) / Math.sqrt(3);
  const M = Math.max(0, (a + extraDeflection) * (P - Pe) + a * Pe);
  const Q = (2 * Math.PI * M) / length;
  const foundation = { beta: Math.max(0, wave * (P - Pe)), betaLimit: 4 * wave * Pe };
  return { Pe, a, M, qmax: wave * M, Q, Qquarter: 0.2706 * Q, Qcentre: 0.3827 * Q, ...foundation };
}

/** Euler's stress and both roots of Perry's formula, from the grade stresses in compression `cg` and bending `fp`. */
export function perryRoots(
  column: Readonly<Record<'slenderness' | 'E' | 'cg' | 'fp', number>>,
): Record<'ce' | 'cp' | 'cpUpper', number> {
  const { slenderness, E, cg, fp } = column;
  const ce = (Math.PI / slenderness) ** 2 * E;
  const mean = cg / 2 + ((1 + (0.005 * slenderness * cg) / fp) * ce) / 2;
  const root = Math.sqrt(mean ** 2 - cg * ce);
  return { ce, cp: mean - root, cpUpper: mean + root };
}

/** A rafter with its thrust, moment, and permissible stresses in compression `cs` and bending `fp`. */
export type Rafter = Readonly<Record<'b' | 'h' | 'P' | 'M' | 'Emin' | 'cs' | 'fp' | 'loadSharing', number>>;

/** The check of a rafter after CP 112, over a buckling length across its breadth or in the plane of the truss. */
export function rafterCheck(
  { b, h, P, M, Emin, cs, fp, loadSharing }: Rafter,
  plane: 'lateral' | 'in-plane',
  length: number,
): Record<'K' | 'cp' | 'utilisation', number> {
  const slenderness = (Math.sqrt(12) * length) / (plane === 'lateral' ? b : h);
  const { ce, cp: reduced } = perryRoots({ slenderness, E: Emin / 1.5, cg: cs, fp: cs });
  const [K, cp, axial] = [reduced / cs, reduced * loadSharing, P / (b * h)];
  const left = plane === 'lateral' ? 1 : 1 - (K * axial) / ce;
  // With nothing left for bending the rafter has failed in compression alone.
  const bending = left > 0 ? (6 * Math.abs(M)) / (b * h ** 2) / (fp * loadSharing * left) : 1;
  return { K, cp, utilisation: bending + axial / cp };
}

/** The lateral length that matches tests of UK Fink trusses (paper 15-14-5): 15° to 35°, b of 35 to 47 mm, bay on slope. */
export function matchedLateralLength(b: number, bay: number, bracingSpacing: number): number {
  return 0.01 * b * bay * (bracingSpacing / bay) ** 0.25;
}
