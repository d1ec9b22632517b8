import { given, type Term } from '@timbercodes/calc';
import { type Burning, type Exposure, requireStandardFire, warnOfIgnoredProtection } from '@timbercodes/elements/fire';
import { materialValue, type Piece } from '@timbercodes/elements/member';
import { findAs1720Species } from '@timbercodes/materials/as1720';
import { type Context, NotChecked } from '@timbercodes/profile';
import { knownDensity } from '../loads/density.js';
import { designOf } from '../member/design.js';
import { MemberResistance } from '../member/resistance.js';
import type { Timber } from '../timber.js';
import { charringRate, penetration, titleOf } from './char-depth.js';
import { fireOptions } from './options.js';

/** The duration for which the residual section is checked. */
export const fireDuration = '5 hours';

const leastSide = 75;

/** The mean density at 12 % moisture, even of timber that is built in green. */
function seasonedDensity(timber: Timber, context: Context): Term {
  const { material, options } = timber;
  const species = options.species === undefined ? undefined : findAs1720Species(options.species)?.seasoned;
  const known = knownDensity({ ...timber, seasoned: true, species }, context);
  if (known || material.origin === 'own') return known ?? materialValue(material, 'densityMean');
  throw new NotChecked(
    `The charring rate goes by the density, which ${material.name} does not fix. Give options.species or fire.charRate.`,
    'options.species',
  );
}

/** A member in the standard fire: AS 1720.1 on the section that AS 1720.4 leaves. */
export function burningMember(piece: Piece, exposure: Exposure, context: Context): Burning {
  const asked = context.options(fireOptions).edition;
  const edition = asked === '2019' ? asked : '2006';
  const code = titleOf(edition);
  if (!asked)
    context.assume(
      'fire-edition',
      `Fire is checked to ${code}, which is 0.5 mm safer than the edition of 2019.`,
      'options.edition',
    );
  requireStandardFire(exposure, code, context);
  if (exposure.lamination !== undefined)
    throw new NotChecked(`${code} has no rule for laminations that fall off.`, 'fire.lamination');
  if (Math.min(piece.b.value, piece.h.value) < leastSide) {
    throw new NotChecked(`${code} covers pieces of at least ${leastSide} mm each way.`, 'section');
  }
  for (const { protection } of exposure.faces) if (protection) warnOfIgnoredProtection(protection, code, context);
  if (!context.overrides('phi'))
    context.assume(
      'fire-phi',
      'In fire phi stays as in the cold. New Zealand practice takes 1.0: set factors.phi.',
      'factors.phi',
    );

  const design = designOf({ ...piece, service: 'dry', temperature: undefined }, context);
  const rate =
    exposure.charRate === undefined
      ? charringRate(seasonedDensity(design.timber, context))
      : given('c', exposure.charRate, 'fire.charRate', { unit: 'mm/min', label: 'notional charring rate' });
  return {
    clause: code,
    at(time) {
      const depth = penetration(time, rate, edition);
      return {
        faces: Object.fromEntries(exposure.faces.map(({ face }) => [face, depth])),
        design: (residual) => (state) =>
          new MemberResistance({ ...design, piece: residual }, { ...state, duration: fireDuration }),
      };
    },
  };
}
