// Residential floors, 7.3.3. The standard has no model for the sharing of a point load: this is the UK annex's.
import { constant, type Term, term } from '@timbercodes/calc';
import type { Floor } from '@timbercodes/elements/beam';
import { floorResponse } from '@timbercodes/members/vibration';
import { type Context, interaction, type Outcome, worst } from '@timbercodes/profile';
import { type Annex, annexCell, type AnnexValues, cellTerm } from '../annex.js';
import { annexOptions } from '../annex-options.js';

type Span = Floor['spans'][number];

const clause = 'EN 1995-1-1 7.3.3';
const sharing = 'UK national annex to EN 1995-1-1';
const ofLimit = { unit: 'mm/kN', label: 'limit of deflection under 1 kN' };
const ofBase = { label: 'base of the limit of velocity' };

/** The deflection under 1 kN at mid-span, in mm/kN. */
function flexibility({ spacing, across, EI, strutting, thinWebbed }: Floor, { length, continuity }: Span): Term {
  const simple = continuity === 'simple';
  const kStrut = constant('k_strut', strutting ? 0.97 : 1, strutting ? 'with strutting' : 'no strutting');
  const kDist = term('k_dist', {
    label: 'share of the load on one joist',
    clause: sharing,
    empirical: true,
  })`max(0.3, ${kStrut} * (0.38 - 0.08 * ln(14000 * ${across} / ${spacing}^4)))`;
  const kAmp = constant(
    'k_amp',
    thinWebbed ? (simple ? 1.15 : 1.3) : simple ? 1.05 : 1.1,
    `${simple ? 'simply supported' : 'continuous'} ${thinWebbed ? 'thin-webbed' : 'solid'} joists`,
    { label: 'factor for shear deflection', clause: sharing, unverified: thinWebbed || !simple },
  );
  const l = simple
    ? length
    : term('l_eq', {
        unit: 'mm',
        label: 'equivalent span',
        unverified: true,
      })`${continuity === 'end' ? 0.9 : 0.85} * ${length}`;
  const kilonewton = constant('F', 1000, 'newtons in a kilonewton', { unit: 'N/kN' });
  return term('a', {
    unit: 'mm/kN',
    label: 'deflection under 1 kN',
    clause: sharing,
  })`${kilonewton} * ${kDist} * ${kAmp} * ${l}^3 / (48 * ${EI})`;
}

function spanCheck(floor: Floor, span: Span, annex: Annex, context: Context): Omit<Outcome, 'id'> {
  type Key = keyof NonNullable<AnnexValues['vibration']>;
  const national = (key: Key, symbol: string, about: Parameters<typeof cellTerm>[2]): Term =>
    cellTerm(
      symbol,
      annexCell(annex, `vibration.${key}`, ({ vibration }) => vibration?.[key], context),
      about,
    );
  const bySpan = (key: Key): boolean =>
    annex.vibrationBySpan === true && context.options(annexOptions).annex?.vibration?.[key] === undefined;

  const added = national('addedMass', 'm_add', { unit: 'kg/m2', label: 'share of the imposed load' });
  const mass =
    added.value > 0 ? term('m_tot', { unit: 'kg/m2', label: 'vibrating mass' })`${floor.mass} + ${added}` : floor.mass;
  const { frequency, modes, velocity } = floorResponse({ ...floor, mass, span: span.length });
  const least = national('frequency', 'f_min', { unit: 'Hz', label: 'least frequency' });
  const a = flexibility(floor, span);
  const limit = term('a_lim', { ...ofLimit, clause: sharing, empirical: true });
  const aLimit = !bySpan('a')
    ? national('a', 'a_lim', ofLimit)
    : span.length.value > 4000
      ? limit`16500 / ${span.length}^1.1`
      : constant('a_lim', 1.8, 'a span of up to 4 m', { ...ofLimit, clause: sharing });
  const b = bySpan('b')
    ? term('b_v', { ...ofBase, clause: sharing, empirical: true })`max(180 - 60 * ${a}, 160 - 40 * ${a}, 50)`
    : national('b', 'b_v', ofBase);
  const zeta = national('damping', 'zeta', { label: 'damping ratio' });
  // The cap keeps the limit of a very short span finite.
  const vLimit = term('v_lim', {
    unit: velocity.unit,
    label: 'limit of velocity',
    clause,
    empirical: true,
  })`${b}^min(10, ${frequency} * ${zeta} - 1)`;
  const ratios = [
    term('eta_f', { label: 'frequency' })`${least} / ${frequency}`,
    term('eta_a', { label: 'stiffness' })`${a} / ${aLimit}`,
    term('eta_v', { label: 'velocity' })`${velocity} / ${vLimit}`,
  ];
  return {
    ...interaction(ratios, clause),
    reason:
      frequency.value <= least.value
        ? `The first frequency is ${frequency.value.toFixed(1)} Hz, not above ${least.value} Hz: the floor needs a special investigation.`
        : undefined,
    location: span.name,
    details: {
      frequency: frequency.value,
      unitDeflection: a.value,
      unitDeflectionLimit: aLimit.value,
      modes: modes.value,
      velocity: velocity.value,
      velocityLimit: vLimit.value,
    },
  };
}

/** The worst of frequency, stiffness and velocity, in the worst span. */
export function floorVibration(floor: Floor, annex: Annex, context: Context): Omit<Outcome, 'id'> {
  if (!annex.vibrationBySpan)
    context.assume(
      'vibration-sharing',
      'Eurocode 5 does not say how a deck shares a point load among joists: the UK annex is followed.',
      'floor',
    );
  if (!annex.id && !context.options(annexOptions).annex?.vibration)
    context.assume(
      'vibration-limits',
      'The limits on vibration are national: a = 1.5 mm/kN and b = 100 are taken. options.annex.vibration sets others.',
      'options.annex',
    );
  if (floor.spans.length > 1)
    context.assume('vibration-spans', 'For frequency and velocity, each span is taken as simply supported.', 'spans');
  return worst(floor.spans.map((span) => spanCheck(floor, span, annex, context))) as Omit<Outcome, 'id'>;
}
