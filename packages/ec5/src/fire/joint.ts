import { constant, given, tabulated, type Term, term } from '@timbercodes/calc';
import { type BurningJoint, type JointFire, UsedUp, warnOfIgnoredProtection } from '@timbercodes/elements/fire';
import type { Connection, JointResistance, TimberLayer } from '@timbercodes/elements/joint';
import { type Context, NotChecked, once, ratio, type Verdict } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { type CharringRates, charringRates } from './charring-rates.js';
import { fireClause } from './citation.js';
import { shieldOf } from './joint-cladding.js';
import { type JointClass, jointClass, notCovered, requireNoOuterPlate, thinnestSide } from './joint-scope.js';
import { fireSafety } from './strengths.js';

const reducedLoad = /* @__PURE__ */ fireClause('6.2.2');
const simplified = /* @__PURE__ */ fireClause('6.2.1');
const axial = /* @__PURE__ */ fireClause('6.4');
const ofCapacity = { unit: 'N', label: 'capacity in fire' };
const converts = { label: 'share of the capacity that is left', role: 'duration' } as const;

/** The share of its capacity that a screw keeps under axial load, with `a1` mm of timber at its side. */
function screwShare(a1: Term, time: Term, oneSide: boolean): Term {
  const t = oneSide
    ? time
    : term('t_ef', {
        unit: 'min',
        label: 'time raised for heat from two sides',
        condition: 'a second side is as near as a_1',
        unverified: true,
      })`1.25 * ${time}`;
  const about = { ...converts, clause: axial, unverified: true, empirical: true };
  if (a1.value <= 0.6 * t.value) {
    throw new UsedUp(
      'The timber round the screws burns away',
      term('eta_cover', { ...about, label: 'cover needed over that given' })`0.6 * ${t} / ${a1}`,
    );
  }
  return a1.value <= 0.8 * t.value + 5
    ? term('eta_fi_ax', { ...about, condition: 'a_1 <= 0.8 t + 5' })`(0.44 * ${a1} - 0.264 * ${t}) / (0.2 * ${t} + 5)`
    : term('eta_fi_ax', {
        ...about,
        condition: 'a_1 > 0.8 t + 5',
      })`min(1, (0.56 * ${a1} - 0.36 * ${t} + 7.32) / (0.2 * ${t} + 23))`;
}

/** A joint in the standard fire, for at most an hour (EN 1995-1-2 section 6). */
export function burningJoint(
  joint: Connection,
  cold: JointResistance,
  fire: JointFire,
  context: Context,
): BurningJoint {
  const protection = fire.protection && { ...fire.protection, path: 'fire.protection' };
  const sideRates = (): CharringRates => {
    const { material, path } = joint.first as TimberLayer;
    return charringRates(context.material(material, undefined, `${path}.material`), undefined, context);
  };
  const shield = once(() => protection && shieldOf(protection, fire.time, () => sideRates().flat, context));
  const row = once((): JointClass => jointClass(joint, fire.time, fire.method !== 'simplified', context));
  const withinAnHour = (time: Term): void => {
    if (time.value > 60) notCovered('up to 60 min', 'fire.time');
  };

  function lateral(force: Term, time: Term): Verdict {
    withinAnHour(time);
    const { name, decay, validTo } = row();
    if (joint.forces.moment || !cold.characteristicLateral)
      notCovered('a force through the centre of the joint', 'forces.moment');
    const own = shield()?.ownTime(time) ?? time;
    if (own.value > validTo) notCovered(`${name} for up to ${validTo} min of their own`, 'fire.time');
    const k = tabulated('k', decay, `${fireClause('Table 6.3')}, ${name}`, { unit: '1/min', label: 'rate of decay' });
    // Only the period of dowels between timber has been confirmed.
    const period = tabulated('t_max', validTo, `${fireClause('Table 6.3')}, ${name}`, {
      unit: 'min',
      label: 'longest time for this rate',
      unverified: validTo < 40,
    });
    const share = term('eta_t', { ...converts, clause: `${reducedLoad} (6.6)` })`exp(-${k} * ${own})`.after(period);
    const { kfi, gammaM } = fireSafety('joints with side members of wood', context);
    return ratio(
      force,
      term('F_Rd_fi', ofCapacity)`${share} * ${kfi} * ${cold.characteristicLateral()} / ${gammaM}`,
      reducedLoad,
    );
  }

  function withdrawal(force: Term, time: Term): Verdict {
    withinAnHour(time);
    if (!joint.fastener.kind.endsWith('screw') || !cold.characteristicWithdrawal)
      notCovered('screws under axial load', 'forces.axial');
    requireNoOuterPlate(joint);
    if (fire.cover === undefined)
      throw new NotChecked('Screws under axial load in fire need fire.cover.', 'fire.cover');
    context.assume(
      'fire-screw-heads',
      'The heads and points of the screws are shielded from the fire by at least fire.cover and 20 mm.',
      'fire.cover',
    );
    if (protection) warnOfIgnoredProtection(protection, axial, context);
    const share = screwShare(
      given('a_1', fire.cover, 'fire.cover', { unit: 'mm', label: 'cover at the side' }),
      time,
      (fire.crossCover ?? 0) >= fire.cover + 40,
    );
    const { kfi, gammaM } = fireSafety('fasteners loaded axially', context);
    return ratio(
      force,
      term('F_ax_Rd_fi', ofCapacity)`${share} * ${kfi} * ${cold.characteristicWithdrawal()} / ${gammaM}`,
      axial,
    );
  }

  /** Extra timber buys up to 30 minutes for fasteners whose heads do not lead the heat in. */
  function thickened(inherent: Term, extraTimber: number): Term {
    if (joint.connector || joint.fastener.kind === 'bolt' || joint.fastener.kind === 'lag-screw') {
      notCovered('extra timber with dowels, and with nails or screws whose heads are sunk', 'fire.extraTimber');
    }
    if (joint.fastener.kind !== 'dowel')
      context.assume('fire-sunk-heads', 'The heads of the fasteners are sunk.', 'fire.extraTimber');
    const { notional } = sideRates();
    const { t: side } = joint.first;
    if (extraTimber >= side.value) {
      throw new InputError(
        'fire.extraTimber',
        `Found ${extraTimber} mm in side members of ${side.value} mm. Their thickness t includes the extra timber.`,
      );
    }
    context.assume(
      'fire-extra-timber',
      'The joint would pass its cold design without the extra timber. The cold checks here are made with it.',
      'fire.extraTimber',
    );
    const stated = given('a_extra', extraTimber, 'fire.extraTimber', { unit: 'mm', label: 'extra timber' });
    const least = constant('t_1_min', thinnestSide, fireClause('Table 6.1'), {
      unit: 'mm',
      label: 'least side member of a bare joint',
      unverified: true,
    });
    const extra =
      joint.fastener.kind === 'dowel'
        ? term('a_fi', { unit: 'mm', label: 'extra timber that counts' })`min(${stated}, ${side} - ${least})`
        : stated;
    const most = constant('t_max', 30, simplified, {
      unit: 'min',
      label: 'longest time that extra timber gives',
      unverified: true,
    });
    const about = {
      unit: 'min',
      label: 'time of the thickened joint',
      clause: `${simplified} (6.1)`,
      unverified: true,
    };
    return term('t_a_fi', about)`min(${most}, ${inherent} + ${extra} / (1.5 * ${notional}))`;
  }

  function rating(time: Term): Verdict {
    withinAnHour(time);
    if (joint.forces.axial) notCovered('joints in shear by the simplified rules', 'forces.axial');
    const inherent = tabulated('t_d_fi', row().inherent, `${fireClause('Table 6.1')}, ${row().name}`, {
      unit: 'min',
      label: 'time of the bare joint',
      // The times are confirmed, but not the least sizes for which they hold.
      unverified: true,
    });
    const bare = fire.extraTimber === undefined ? inherent : thickened(inherent, fire.extraTimber);
    const hour = constant('t_limit', 60, 'the longest time that the rules for joints cover', { unit: 'min' });
    const about = { unit: 'min', label: 'time of the protected joint' };
    const clad = shield()?.lasts(inherent);
    return ratio(time, clad ? term('t_prot', about)`min(${hour}, max(${bare}, ${clad}))` : bare, simplified);
  }

  const stiff = joint.connector || joint.fastener.kind === 'bolt' || joint.fastener.kind === 'dowel';
  return {
    clause: fireClause('section 6'),
    lateral,
    withdrawal,
    rating,
    slip: tabulated('eta_f', stiff ? 0.67 : 0.2, fireClause('Table 4.2')),
  };
}
