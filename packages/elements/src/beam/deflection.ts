import type { Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { type Deflection, deflectionCriteria, deflectionsOf } from '../loads/deflection.js';
import { givenLength } from '../member/index.js';
import type { LoadedBeam } from './loaded-beam.js';

/** Each of the code's criteria on each span and overhang. */
export function beamDeflections(
  { beam, piece, cases, layout, response, stiffness }: LoadedBeam,
  context: Context,
): Deflection[] {
  const camber = givenLength('u_c', beam.camber || undefined, 'camber');
  if (camber && beam.spans.length > 1)
    throw new InputError('camber', 'is for a single span. Leave it out of a continuous beam.');
  if (stiffness.nominal) return [];
  const criteria = context.attempt('deflection', () => deflectionCriteria(piece, cases, context)) ?? [];
  if (camber && !criteria.some(({ lessCamber }) => lessCamber)) {
    context.assume(
      'camber-not-counted',
      'No deflection limit in force allows for camber, so it is not counted.',
      'camber',
    );
  }
  return deflectionsOf(
    criteria,
    layout.segments.map((segment) => ({
      name: segment.name,
      length: segment.length,
      cantilever: segment.overhang,
      camber: segment.overhang ? undefined : camber,
      peak: (sum, sense) => response.deflection(sum, segment, sense),
    })),
  );
}
