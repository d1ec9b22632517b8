import type { Cell } from './lamination.js';

/** What ended a simulated beam: one failure brought on another, two lay near each other, a finger joint, or the fifth. */
export type Rupture = 'progressive' | 'adjacent' | 'finger-joint' | 'fifth-cell';

/** The cells of one slice from the bottom up, with no cell where one has failed, and its moment over the greatest. */
export interface Slice {
  readonly cells: (Cell | undefined)[];
  readonly moment: number;
}

/** The next cell of a slice to fail in tension, and the beam's M / W when it does. Plane sections; lengths are in laminations. */
function nextFailure({ cells, moment }: Slice): { stress: number; layer: number } {
  let [EA, first, second] = [0, 0, 0];
  cells.forEach((cell, layer) => {
    const modulus = cell?.modulus ?? 0;
    EA += modulus;
    first += modulus * layer;
    second += modulus * (layer * layer + 1 / 12);
  });
  const axis = first / EA;
  const stiffness = (second - EA * axis * axis) / (cells.length ** 2 / 6) / moment;
  let weakest = { stress: Infinity, layer: -1 };
  cells.forEach((cell, layer) => {
    // A cell's strength is in tension, so it meets the stress at the cell's centre.
    const stress = cell && layer < axis ? (cell.strength * stiffness) / (cell.modulus * (axis - layer)) : Infinity;
    if (stress < weakest.stress) weakest = { stress, layer };
  });
  return weakest;
}

/** Loads a beam until it fails, taking out the cells that fail on the way. `near` is in slices and layers. */
export function loadToRupture(
  slices: readonly Slice[],
  near: { readonly slices: number; readonly layers: number },
): { strength: number; rupture: Rupture } {
  const pending = slices.map(nextFailure);
  const failed: { at: number; layer: number }[] = [];
  for (;;) {
    const next = pending.reduce((lowest, other) => (other.stress < lowest.stress ? other : lowest));
    const { stress: strength, layer } = next;
    const at = pending.indexOf(next);
    const slice = slices[at] as Slice;
    if (slice.cells[layer]?.joint) return { strength, rupture: 'finger-joint' };
    if (
      failed.some((other) => Math.abs(other.at - at) <= near.slices && Math.abs(other.layer - layer) <= near.layers)
    ) {
      return { strength, rupture: 'adjacent' };
    }
    if (failed.push({ at, layer }) === 5) return { strength, rupture: 'fifth-cell' };
    slice.cells[layer] = undefined;
    const following = nextFailure(slice);
    if (following.stress <= strength || following.layer < 0) return { strength, rupture: 'progressive' };
    pending[at] = following;
  }
}
