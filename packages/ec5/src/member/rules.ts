import { members, type Piece, type State } from '@timbercodes/elements/member';
import { type Context, cover, type Coverage } from '@timbercodes/profile';
import { annexOptions } from '../annex-options.js';
import type { Variant } from '../variant.js';
import { memberOptions } from './options.js';
import { MemberResistance, type Stability } from './resistance.js';
import { coldStrengths } from './strengths.js';

export function remarkOnScope({ material, b, h, temperature }: Piece, context: Context): void {
  if (material.kind === 'lvl' && b.value > h.value) {
    context.warn(
      'lvl-flat',
      'The LVL lies flat, where its shear and bearing strengths are far below those on edge. Use the flatwise values.',
      'section',
    );
  }
  if (temperature === undefined) return;
  if (temperature > 60)
    context.skip('temperature', 'Eurocode 5 does not cover timber that is kept above 60 °C.', 'temperature');
  else context.assume('temperature', 'Eurocode 5 has no factor for temperature up to 60 °C.', 'temperature');
}

const heldAlike = (a: State, b: State): boolean =>
  a.lateral === b.lateral && a.span === b.span && a.lengthY === b.lengthY && a.lengthZ === b.lengthZ;

export function memberRules(annex: Variant): Coverage {
  return cover(
    members,
    {
      symmetric: true,
      monotonic: true,
      design(piece, context) {
        remarkOnScope(piece, context);
        const strengthsFor = coldStrengths(piece, annex, context);
        let latest: State | undefined;
        let stability: Stability = {};
        return (state) => {
          if (latest && !heldAlike(state, latest)) stability = {};
          latest = state;
          return new MemberResistance(piece, state, strengthsFor(state.duration), annex, context, stability);
        };
      },
    },
    {
      options: [annexOptions, memberOptions],
      factors: ['kmod', 'gammaM', 'ksys', 'kh', 'kcr', 'kc', 'kcrit', 'kc90', 'kv'],
    },
  );
}
