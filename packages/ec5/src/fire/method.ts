import type { Term } from '@timbercodes/calc';
import { type Charred, type Exposure, type Penetration, type Protection, UsedUp } from '@timbercodes/elements/fire';
import type { Piece } from '@timbercodes/elements/member';
import type { Exhibit } from '@timbercodes/profile';

/** k_mod,fi of each property on the residual section. Each throws `NotChecked` where the method gives none. */
export interface HeatFactors {
  bending(axis: 'y' | 'z', hogging: boolean): Term;
  tension(): Term;
  compression(): Term;
  shear(): Term;
  /** For buckling about an axis. Left out where stiffness falls just as strength does. */
  stiffness?(axis: 'y' | 'z'): Term;
}

/** Each method of EN 1995-1-2 comes to this: a depth that each face loses, and factors on what is left. */
export interface FireMethod {
  readonly clause: string;
  at(time: Term): Omit<Charred, 'design'> & { factors(residual: Piece): HeatFactors };
  exhibits?(): readonly Exhibit[];
}

export const heatFactor = (label: string): { label: string; role: 'duration' } => ({
  label: `factor for heat on ${label}`,
  role: 'duration',
});

/** The same factor on every strength. */
export const evenly = (factor: () => Term): HeatFactors => ({
  bending: factor,
  tension: factor,
  compression: factor,
  shear: factor,
});

/** A factor that falls as `loss` rises to 1, where nothing is left. */
export function whileSomeIsLeft(factor: Term, loss: () => Term): Term {
  if (factor.value > 0) return factor;
  throw new UsedUp('The heated section loses all its strength', loss());
}

/** Prepares each kind of cover once, and gives the depths of all faces at a time. */
export function faceByFace(
  { faces }: Exposure,
  prepare: (protection: Protection | undefined) => (time: Term) => Penetration,
): (time: Term) => Charred['faces'] {
  const covers = [...new Set(faces.map(({ protection }) => protection))];
  const charring = covers.map(prepare);
  return (time) => {
    const depths = charring.map((at) => at(time));
    return Object.fromEntries(faces.map(({ face, protection }) => [face, depths[covers.indexOf(protection)]]));
  };
}
