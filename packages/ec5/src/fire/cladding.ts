import { assumed, constant, given, interpolate, tabulated, type Term, term } from '@timbercodes/calc';
import type { Protection } from '@timbercodes/elements/fire';
import { InputError } from '@timbercodes/units';
import { fireClause } from './citation.js';

export const isGypsum = ({ kind }: Pick<Protection, 'kind'>): boolean => kind.startsWith('gypsum');
export const isWood = ({ kind }: Pick<Protection, 'kind'>): boolean => kind === 'wood-panel' || kind === 'plywood';

const millimetres = { unit: 'mm' };
const starts = { unit: 'min', label: 'time at which charring starts' };

const outerLayer = ({ t, inner, path }: Protection): Term =>
  given(inner === undefined ? 'h_p' : 'h_p_outer', t, `${path}.t`, {
    unit: 'mm',
    label: 'thickness of the protection',
  });

const innerLayer = ({ inner, path }: Protection): Term | undefined =>
  inner === undefined ? undefined : given('h_p_inner', inner, `${path}.inner`, millimetres);

/** Both layers, of which the inner counts by a share. */
export function thickness(protection: Protection, share = 1): Term {
  const [outer, inner] = [outerLayer(protection), innerLayer(protection)];
  if (!inner) return outer;
  return share === 1
    ? term('h_p', millimetres)`${outer} + ${inner}`
    : term('h_p_ef', millimetres)`${outer} + ${share} * ${inner}`;
}

/** 2.8 h_p less so many minutes: the form of all the times of gypsum boards. */
export function gypsumTime(protection: Protection, less: number, clause: string): Term {
  const hp = thickness(protection, protection.kind === 'gypsum-F' ? 0.8 : 0.5);
  return term('t_ch', { ...starts, clause, empirical: true })`max(0, 2.8 * ${hp} - ${less})`;
}

/** The minutes in which wood panels char through. */
function panelTime(protection: Protection): Term {
  const { kind, density, path } = protection;
  const about = { unit: 'kg/m3', label: 'characteristic density of the panel' };
  const rho =
    density === undefined
      ? assumed('rho_p', 450, 'The protecting panel has a characteristic density of 450 kg/m3.', about)
      : given('rho_p', density, `${path}.density`, about);
  const row = kind === 'plywood' ? 'plywood' : 'wood panelling and panels other than plywood';
  const listed = tabulated('beta_0_ref', kind === 'plywood' ? 1 : 0.9, fireClause(`Table 3.1, ${row}`), {
    unit: 'mm/min',
  });
  const hp = thickness(protection);
  const rate = term('beta_0_p', {
    unit: 'mm/min',
    label: 'charring rate of the panel',
    clause: fireClause('3.4.2 (3.4)'),
    empirical: true,
  })`${listed} * sqrt(450 / ${rho}) * sqrt(max(1, 20 / ${hp}))`;
  return term('t_ch', { ...starts, clause: fireClause('3.4.3.3 (3.10)') })`${hp} / ${rate}`;
}

function rockFibreTime(protection: Protection): Term {
  const { density, path } = protection;
  const depth = thickness(protection);
  if (depth.value < 20) throw new InputError(`${path}.t`, `Found ${depth.value} mm; rock fibre protects from 20 mm.`);
  if (density === undefined || density < 26) {
    const found = density === undefined ? 'none' : `${density} kg/m3`;
    throw new InputError(`${path}.density`, `Found ${found}; give the density of the rock fibre, at least 26 kg/m3.`);
  }
  const rho = given('rho_ins', density, `${path}.density`, { unit: 'kg/m3' });
  return term('t_ch', {
    ...starts,
    clause: fireClause('3.4.3.3 (3.13)'),
    empirical: true,
  })`0.07 * (${depth} - 20) * sqrt(${rho})`;
}

/** When charring starts behind a cladding that stays in place that long. */
export function charringStart(protection: Protection): Term {
  if (isWood(protection)) return panelTime(protection);
  if (!isGypsum(protection)) return rockFibreTime(protection);
  return protection.joints === 'open'
    ? gypsumTime(protection, 23, fireClause('3.4.3.3 (3.12)')).with({ condition: 'gaps over 2 mm' })
    : gypsumTime(protection, 14, fireClause('3.4.3.3 (3.11)')).with({ condition: 'joints filled, or gaps up to 2 mm' });
}

/** k_2: how much a cladding that stays in place slows the charring. */
export function slowing(protection: Protection): Term {
  const about = { label: 'factor on the rate behind the protection' };
  if (protection.kind === 'rock-fibre') {
    return interpolate(
      'k_2',
      thickness(protection),
      {
        source: fireClause('3.4.3.2'),
        rows: [
          [20, 1],
          [45, 0.6],
        ],
      },
      about,
    );
  }
  if (protection.kind !== 'gypsum-F')
    return constant('k_2', 1, 'only type F boards and rock fibre slow the charring', about);
  const hp = innerLayer(protection) ?? outerLayer(protection);
  const k2 = term('k_2', { ...about, clause: fireClause('3.4.3.2 (3.7)'), empirical: true })`1 - 0.018 * ${hp}`;
  if (k2.value > 0) return k2;
  throw new InputError(
    `${protection.path}.t`,
    `Found ${hp.value} mm; give the thickness of one board, and a second as inner.`,
  );
}
