import type { Connection } from '@timbercodes/elements/joint';
import type { CodeProfile, Context } from '@timbercodes/profile';
import { profileOf } from '../working-stress/profile.js';
import { nbr7190Stresses } from './stresses.js';

/** UNIDO 1992 survey 5.2.6. */
function detailing({ fastener, layout }: Connection, context: Context): void {
  if (fastener.kind === 'nail')
    context.warn('joint-detailing', 'A nailed joint in a main member must be proved by test.', 'fastener');
  if (fastener.kind !== 'bolt') return;
  if (fastener.d.value < 16)
    context.warn(
      'joint-detailing',
      'Bolts must be at least 16 mm thick in main members, and 9 mm in others.',
      'fastener.d',
    );
  if (layout.count.value < 2) context.warn('joint-detailing', 'A joint may not rest on a single bolt.', 'layout');
}

/** The Brazilian code that was replaced in 1997, on your own allowable stresses. */
export const profile: CodeProfile = /* @__PURE__ */ profileOf({
  id: 'nbr7190-1982',
  name: 'NBR 7190 of 1982',
  edition: 'NBR 7190:1982',
  stresses: nbr7190Stresses,
  loading: {},
  detailing,
});
