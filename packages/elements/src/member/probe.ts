import { constant } from '@timbercodes/calc';
import type { Context } from '@timbercodes/profile';
import { fullyRestrained, pieceOf } from './piece.js';
import { members } from './rules.js';

/** Tries a `service` or a `duration` on a stand-in member, so that the code refuses a word that it does not know. */
export function probeWord(key: string, word: string, context: Context): void {
  if (key !== 'service' && key !== 'duration') return;
  const piece = pieceOf(
    { material: { fm: 24 }, section: { b: 38, h: 140 }, service: key === 'service' ? word : 'dry' },
    context,
  );
  const state = { duration: key === 'duration' ? word : undefined, hogging: false, lateral: fullyRestrained };
  context
    .rules(members)
    .design(
      piece,
      context,
    )(state)
    .bending({ My: constant('M', 1, 'stand-in', { unit: 'N*mm' }) });
}
