// prettier-ignore
type Values = readonly [
  Fb: number, Ft: number, Fv: number, FcPerp: number, Fc: number, E: number, Emin: number, G: number,
];

/** A row of a table of sawn wood: what names it, then its reference design values in psi and its specific gravity. */
export type SawnRow<Key extends readonly unknown[] = []> = readonly [species: string, grade: string, ...Key, ...Values];
