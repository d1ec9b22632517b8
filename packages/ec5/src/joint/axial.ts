// Fasteners loaded along their axes, and together with a lateral force.
import { least, type Term, term } from '@timbercodes/calc';
import type { FailureMode, JointVerdict } from '@timbercodes/elements/joint';
import { interaction, limited, NotChecked, ratio, type Verdict } from '@timbercodes/profile';
import { durationOf } from '../duration.js';
import { type AxialEnds, inSteel, unknown, type Unknown } from './axial-ends.js';
import { boltEnds } from './bolt-tension.js';
import { clause } from './clauses.js';
import type { Design } from './design.js';
import { isScrew, isSmoothNail } from './fastener.js';
import { grippingLength, nailEnds } from './nail-withdrawal.js';
import { screwEnds } from './screw-withdrawal.js';
import { steelFactor } from './wood.js';

/** One fastener along its axis. */
interface AxialCapacity extends AxialEnds {
  readonly characteristic: Term;
}

const ofOne = { unit: 'N', label: 'axial capacity of one fastener' };
const valuesOf = (modes: readonly FailureMode[]): Term[] => modes.map(({ value }) => value);
const leastOf = (symbol: string, values: readonly Term[]): Term =>
  values.length === 1 ? (values[0] as Term) : least(symbol, values, ofOne);

function endsOf(design: Design): AxialEnds | Unknown {
  const { fastener } = design.joint;
  const { kind, Fax, ftens } = fastener;
  if (kind === 'dowel') return unknown('forces.axial', 'A dowel carries no axial force.');
  if (Fax) {
    const declared = {
      letter: 'declared',
      mechanism: 'the declared axial capacity',
      value: Fax.with({ role: 'strength' }),
    };
    return {
      timber: [declared],
      steel: ftens && inSteel(ftens),
      clause: clause(isScrew(fastener) ? '8.7.2' : kind === 'bolt' ? '8.5.2' : '8.3.2'),
    };
  }
  if (kind === 'staple') return unknown('fastener.Fax', "Give the maker's fastener.Fax.");
  if (kind === 'bolt') return boltEnds(design);
  const ends = kind === 'nail' ? nailEnds(design) : screwEnds(design);
  return 'missing' in ends ? ends : { ...ends, steel: ftens && inSteel(ftens) };
}

export function axialCapacity(design: Design): AxialCapacity | Unknown {
  const ends = endsOf(design);
  if ('missing' in ends) return ends;
  return {
    ...ends,
    characteristic: leastOf('F_ax_Rk', valuesOf([...ends.timber, ...(ends.steel ? [ends.steel] : [])])),
  };
}

/** The axial capacity for a check, which is left undone where it is not known. */
export function knownAxialCapacity(design: Design): AxialCapacity {
  const axial = axialCapacity(design);
  if ('missing' in axial) throw new NotChecked(`The axial capacity cannot be worked out. ${axial.missing}`, axial.path);
  if (!axial.steel && isScrew(design.joint.fastener) && !design.joint.fastener.Fax)
    design.context.warn(
      'screw-tension-unchecked',
      "The screw itself is not checked in tension. Give its maker's fastener.ftens.",
      'fastener.ftens',
    );
  return axial;
}

/** The design capacity of one fastener. Timber and steel have factors of their own, so the least is taken after them. */
export function factoredAxial(design: Design, { timber, steel }: AxialEnds): { value: Term; governing: FailureMode } {
  const weakest = timber.reduce((a, b) => (b.value.value < a.value.value ? b : a));
  const ofTimber = design.factored('F_ax_Rd', leastOf('F_ax_timber', valuesOf(timber)));
  if (!steel) return { value: ofTimber, governing: weakest };
  const ofSteel = term('F_t_Rd', {
    unit: 'N',
    label: 'design tensile capacity',
  })`${steel.value} / ${steelFactor(design.context)}`;
  return {
    value: least('F_ax_Rd', [ofTimber.named('F_ax_timber_d'), ofSteel], ofOne),
    governing: ofSteel.value < ofTimber.value ? steel : weakest,
  };
}

/** Of screws, or of pairs of them, that act together. */
export function effectiveScrews(count: Term): Term {
  return term('n_ef', {
    label: 'effective number of screws',
    clause: clause('8.7.2 (8.41)'),
    role: { geometry: count.value, system: count.value ** -0.1 },
  })`${count}^0.9`;
}

/** All the fasteners of the joint, each with this axial capacity. */
export function ofWholeGroup({ joint: { fastener, layout } }: Design, one: Term): Term {
  const count = isScrew(fastener) ? effectiveScrews(layout.count) : layout.count;
  return term(`${one.symbol}_joint`, { unit: 'N', label: 'axial capacity of the joint' })`${count} * ${one}`;
}

export function withdrawalVerdict(design: Design, force: Term): JointVerdict {
  const { fastener, duration } = design.joint;
  const smooth = isSmoothNail(fastener);
  if ((smooth || fastener.kind === 'staple') && ['permanent', 'long-term'].includes(durationOf(duration)))
    throw new NotChecked(
      'Smooth nails and staples may not carry a permanent or long-term axial force. Use ringed nails or screws.',
      'forces.axial',
    );
  const axial = knownAxialCapacity(design);
  const { value, governing } = factoredAxial(design, axial);
  const verdict = {
    ...ratio(force, ofWholeGroup(design, value), axial.clause),
    modes: [...axial.timber, ...(axial.steel ? [axial.steel] : [])],
    governing: [governing],
  };
  if (value.value > 0) return verdict;
  const about = { label: 'penetration for the full capacity over that provided', clause: clause('8.3.2 (7)') };
  const shortfall = term('eta_pen', about)`${smooth ? 12 : 8} * ${fastener.d} / ${grippingLength(design)}`;
  return limited(
    verdict,
    shortfall,
    `A nail that grips over no more than ${smooth ? 8 : 6} d has no withdrawal capacity.`,
  );
}

/** (8.27) and (8.28). The code has no rule for bolts, which are given the linear one. */
export function combinedVerdict(
  { joint: { fastener }, context }: Design,
  lateral: Verdict,
  withdrawal: Verdict,
): Verdict {
  const [across, along] = [lateral.utilisation.named('eta_v'), withdrawal.utilisation.named('eta_ax')];
  const step = term('eta', { label: 'utilisation', unverified: true });
  if (isScrew(fastener) || fastener.shank === 'ringed')
    return interaction([step`${along}^2 + ${across}^2`], clause(isScrew(fastener) ? '8.7.3' : '8.3.3 (8.28)'));
  if (fastener.kind === 'bolt')
    context.assume(
      'bolt-interaction',
      'Eurocode 5 has no rule for bolts under both forces, so their utilisations are added.',
      'forces',
    );
  return interaction([step`${along} + ${across}`], clause('8.3.3 (8.27)'));
}
