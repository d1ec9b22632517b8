import { given } from '@timbercodes/calc';
import type { Context } from '@timbercodes/profile';
import type { Demands } from './checks.js';
import type { Forces, Member } from './member.js';
import { givenLength } from './piece.js';
import { usualLength, warnIfImplausible } from './plausible.js';
import type { State } from './rules.js';

const ofAxial = { unit: 'N', label: 'axial force' };
const ofMoment = { unit: 'N*mm', label: 'moment' };
const ofShear = { unit: 'N', label: 'shear force' };

/** Signed forces as the magnitudes that are checked. Where all are zero, those given are checked at zero. */
export function demandsOf({ N, My, Mz, V }: Forces, prefix = 'forces.'): Demands {
  const idle = !N && !My && !Mz && !V;
  const acts = (force: number | undefined): force is number => force !== undefined && (force !== 0 || idle);
  return {
    tension: acts(N) && N >= 0 ? given('N_t', Math.abs(N), `${prefix}N`, ofAxial) : undefined,
    compression: acts(N) && N < 0 ? given('N_c', -N, `${prefix}N`, ofAxial) : undefined,
    My: acts(My) ? given('M_y', Math.abs(My), `${prefix}My`, ofMoment) : undefined,
    Mz: acts(Mz) ? given('M_z', Math.abs(Mz), `${prefix}Mz`, ofMoment) : undefined,
    V: acts(V) ? given('V', Math.abs(V), `${prefix}V`, ofShear) : undefined,
  };
}

export function stateOf(member: Member): State {
  const { duration, length, lateralRestraint = 'continuous', restraintEdge, span } = member;
  return {
    duration,
    span: givenLength('L', span, 'span'),
    hogging: (member.forces?.My ?? 0) < 0,
    lengthY: givenLength('l_y', length?.y, 'length.y'),
    lengthZ: givenLength('l_z', length?.z, 'length.z'),
    lateral: {
      effectiveLength: givenLength('l_ef', length?.lateral, 'length.lateral'),
      heldEdge: restraintEdge === 'tension' ? 'tension' : 'compression',
      spacing:
        lateralRestraint === 'continuous' ? lateralRestraint : givenLength('l_r', lateralRestraint, 'lateralRestraint'),
      loading: 'other',
    },
  };
}

/** Says what the job leaves undescribed that these forces make matter. */
export function remarkOnBracing(
  { length, lateralRestraint, restraintEdge, span, notch }: Member,
  demands: Demands,
  context: Context,
): void {
  warnIfImplausible(length?.y, usualLength, 'mm', 'length.y', context);
  warnIfImplausible(length?.z, usualLength, 'mm', 'length.z', context);
  warnIfImplausible(length?.lateral, usualLength, 'mm', 'length.lateral', context);
  warnIfImplausible(span, usualLength, 'mm', 'span', context);
  if (demands.compression && length?.y === undefined) {
    context.assume(
      'braced-y',
      'No length.y is given: the member is taken as braced against buckling across its depth.',
      'length.y',
    );
  }
  if (demands.compression && length?.z === undefined) {
    context.assume(
      'braced-z',
      'No length.z is given: the member is taken as braced against buckling across its breadth.',
      'length.z',
    );
  }
  if (demands.My && length?.lateral === undefined && lateralRestraint === undefined && restraintEdge !== 'tension') {
    const message =
      'Neither length.lateral nor lateralRestraint is given: the compression edge is taken as held all along.';
    context.assume('braced-laterally', message, 'lateralRestraint');
  }
  if (notch && !demands.V)
    context.skip('notch', 'The notch is not checked, as there is no shear force. Give forces.V.', 'notch');
}
