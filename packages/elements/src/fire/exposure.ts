import type { Face } from '@timbercodes/fire';
import { type Context, NotChecked } from '@timbercodes/profile';
import { warnIfImplausible } from '../member/plausible.js';
import type { Fire } from './fire.js';
import type { Exposure, Protection } from './rules.js';

const allFaces: readonly Face[] = ['bottom', 'left', 'right', 'top'];

function heatedFaces({ sides, assembly, decking }: Fire, context: Context): readonly Face[] {
  if (assembly) return assembly.bothSides ? ['bottom', 'top'] : ['bottom'];
  if (decking) return allFaces.slice(0, decking === 'butted' ? 3 : 1);
  if (sides === undefined) context.assume('fire-sides', 'The fire heats all four sides.', 'fire.sides');
  return sides === 2 ? ['left', 'right'] : allFaces.slice(0, sides);
}

/** Spells out which faces a fire heats, and what covers each. */
export function exposureOf(fire: Fire, context: Context): Exposure {
  const { faces, protection: cladding } = fire;
  warnIfImplausible(fire.charRate, [0.3, 2], 'mm/min', 'fire.charRate', context);
  if (!faces) {
    const protection = cladding && { ...cladding, path: 'fire.protection' };
    return { ...fire, faces: heatedFaces(fire, context).map((face) => ({ face, protection })) };
  }
  return {
    ...fire,
    faces: allFaces.flatMap((face) => {
      const cover = faces[face];
      return cover
        ? [{ face, protection: cover === 'bare' ? undefined : { ...cover, path: `fire.faces.${face}` } }]
        : [];
    }),
  };
}

/** For a code with one method, for members that stand free in the standard fire: anything else is not checked. */
export function requireStandardFire({ parametric, assembly, method }: Exposure, code: string, context: Context): void {
  if (parametric) throw new NotChecked(`${code} covers the standard fire only.`, 'fire.parametric');
  if (assembly)
    throw new NotChecked(`${code} rates timber-frame walls and floors by test, not by calculation.`, 'fire.assembly');
  if (method && method !== 'reduced-section') {
    context.assume(
      'fire-method',
      `${code} has one method, a reduced section, which is used in place of the ${method} method.`,
      'fire.method',
    );
  }
}

/** Says that a cladding which a code cannot credit is left out of account. */
export function warnOfIgnoredProtection({ kind, path }: Protection, code: string, context: Context): void {
  context.warn(
    'protection-ignored',
    `No time is credited to this ${kind} under ${code}: the face is taken as bare.`,
    path,
  );
}
