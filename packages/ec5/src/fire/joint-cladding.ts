import { constant, tabulated, type Term, term } from '@timbercodes/calc';
import type { Protection } from '@timbercodes/elements/fire';
import type { Context } from '@timbercodes/profile';
import { fireClause } from './citation.js';
import { charringStart, slowing } from './cladding.js';
import { notCovered } from './joint-scope.js';
import { claddingTimes, remarkOnProtection } from './phases.js';

/** A cladding puts off the fire until charring starts, and the joint's own time then counts by a share. */
interface Shield {
  /** The minutes that the joint itself must give for the whole to last `time`. */
  ownTime(time: Term): Term;
  /** The minutes that the whole lasts where the joint itself gives `own`. */
  lasts(own: Term): Term;
}

const clause = /* @__PURE__ */ fireClause('6.2.1.2');
const ofShare = { label: "share of the joint's own time that counts", unverified: true };

/** The cladding of a joint whose side members char at `rate` on a flat face. */
export function shieldOf(protection: Protection, required: number, rate: () => Term, context: Context): Shield {
  const { kind, path } = protection;
  if (kind === 'rock-fibre') notCovered('protection by wood or gypsum', `${path}.kind`);
  const typeF = kind === 'gypsum-F';
  const takenToStay = typeF && protection.failure === undefined;
  remarkOnProtection(takenToStay ? { ...protection, failure: required } : protection, context);
  if (takenToStay) {
    context.assume(
      'fire-joint-board-stays',
      'The type F board over the joint stays in place for as long as its fixings hold. Give failure if tests show less.',
      `${path}.failure`,
    );
  }
  const { start, failure } = claddingTimes(protection, charringStart(protection), {
    usual: takenToStay
      ? constant('t_f', 60, 'the board is taken to stay', { unit: 'min', label: 'time for which the board stays' })
      : undefined,
    behind: () =>
      term('beta_2', { unit: 'mm/min', label: 'rate behind the protection' })`${slowing(protection)} * ${rate()}`,
  });
  const fallen = tabulated('k_prot', 0.5, `${clause}, a cladding that falls off`, ofShare);
  const inPlace = tabulated('k_prot_F', 1.2, `${clause}, type F board that stays in place`, ofShare);
  return {
    ownTime(time) {
      const share = typeF ? (time.value <= failure.value ? inPlace : fallen).after(failure) : fallen;
      return term('t_d_fi', {
        unit: 'min',
        label: 'time that the joint itself must give',
        clause: fireClause('6.2.2.2'),
      })`min(${time}, max(0, ${time} - ${start}) / ${share})`;
    },
    lasts(own) {
      const step = term('t_clad', { unit: 'min', label: 'time behind the cladding', clause });
      return typeF
        ? step`max(${start} + ${fallen} * ${own}, min(${failure}, ${start} + ${inPlace} * ${own}))`
        : step`${start} + ${fallen} * ${own}`;
    },
  };
}
