// What the annexes that are held, and the theories, ask of the same bracing.
import type { Bracing } from '@timbercodes/elements/bracing';
import type { Listing } from '@timbercodes/profile';
import { braceForce, winterBracing } from '@timbercodes/stability/bracing';
import { rafterRestraint } from '@timbercodes/stability/rafters';
import { type Annex, recommended } from '../annex.js';
import { annexes } from '../annexes.js';
import { type BracingFactor, bracingFactor } from './factors.js';

type Row = Listing['rows'][number];

const inForce = 'Eurocode 5, as checked';

function otherAnnexes(bracing: Bracing, own: Annex, needs: (k: (name: BracingFactor) => number) => Row): Row[] {
  return [recommended, ...annexes.filter((annex) => annex.bracing)]
    .filter((annex) => annex.bracing !== own.bracing)
    .map((annex) => {
      let unverified = false;
      const row = needs((name) => {
        const factor = bracingFactor(name, bracing, annex);
        unverified ||= factor.about.unverified === true;
        return factor.value;
      });
      return [`Eurocode 5, ${annex.name}${unverified ? ' (unverified)' : ''}`, ...row];
    });
}

/** The stiffness `C` and force `F` of each support, beside other rules. */
export function supportTable(bracing: Bracing, annex: Annex, C: number, F: number): Listing {
  const { spacing: bay, bays = 2 } = bracing.supports as NonNullable<Bracing['supports']>;
  const solid = bracing.timber === 'solid';
  const [P, bow] = [bracing.forces.compression, bay / (solid ? 300 : 500)];
  const winter = winterBracing({ P, bay, bays, bow, movement: bow });
  const rows = [
    [inForce, C, F],
    ...otherAnnexes(bracing, annex, (k) => [(k('ks') * P) / bay, P / k(solid ? 'kf1' : 'kf2')]),
    [`Winter, ${bays} bays, moving as far as the bow`, winter.stiffness, winter.strength],
    ['one spring between two bays (Larsen)', C, C > (2 * P) / bay ? braceForce(P, bay, 2 * bow, C) : null],
  ];
  const columns = [{ label: 'rule' }, { label: 'stiffness', unit: 'N/mm' }, { label: 'force', unit: 'N' }];
  return { type: 'table', title: 'What each support needs', summary: true, columns, rows };
}

/** The stabilising load `q` on a system and the stiffness `EI` that it needs, beside other rules. */
export function systemTable(bracing: Bracing, annex: Annex, needed: Record<'kl' | 'q' | 'EI', number>): Listing {
  const { span, members } = bracing.system as NonNullable<Bracing['system']>;
  const [P, { kl, q, EI }] = [members * bracing.forces.compression, needed];
  const burgess = rafterRestraint({ length: span, b: 0, h: 0, E: 0, P, extraDeflection: span / 500 });
  const load = (all: number): Row => [all / span, all, null];
  const rows = [
    [inForce, q, q * span, EI],
    ...otherAnnexes(bracing, annex, (k) => load((kl * P) / k('kf3'))),
    ['Burgess, a sine wave: moving span / 500, members without stiffness', burgess.qmax, burgess.Q, null],
  ];
  const columns = [
    { label: 'rule' },
    { label: 'greatest stabilising load', unit: 'N/mm' },
    { label: 'in all', unit: 'N' },
    { label: 'EI', unit: 'N*mm2' },
  ];
  return { type: 'table', title: 'What the system needs', summary: true, columns, rows };
}
