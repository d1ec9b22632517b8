import type { Term } from '@timbercodes/calc';
import type { Piece } from '@timbercodes/elements/member';
import type { Context } from '@timbercodes/profile';
import { type ClimateClass, climateClassOf } from '../factors/modification.js';
import { materialCoefficientFor, remarkOnTemperature } from '../strength.js';
import type { Edition } from '../variant.js';
import { type MemberOptions, memberOptions } from './options.js';

/** The job's axes: `y` bends the depth h. */
export type Axis = 'y' | 'z';

/** What is known of a piece whatever its loading. */
export interface Design {
  readonly edition: Edition;
  readonly piece: Piece;
  /** Whose rules apply: every kind of material but glulam counts as solid. */
  readonly kind: 'solid' | 'glulam';
  readonly climate: ClimateClass;
  readonly gammaM: Term;
  readonly options: MemberOptions;
  readonly context: Context;
}

export function designOf(edition: Edition, piece: Piece, context: Context): Design {
  const kind = piece.material.kind === 'glulam' ? 'glulam' : 'solid';
  const climate = climateClassOf(piece.service);
  if (piece.loadSharing)
    context.assume('no-load-sharing', 'Load sharing has no effect: the CIB code has no factor for it.', 'loadSharing');
  if (piece.plies) context.assume('plies-act-alone', 'Each ply buckles sideways alone.', 'plies');
  if (piece.green)
    context.assume(
      'green',
      'Being green when installed has no effect: the CIB code goes by the climate class alone.',
      'green',
    );
  remarkOnTemperature(piece.temperature, context);
  const gammaM = materialCoefficientFor(kind === 'glulam', context);
  return { edition, piece, kind, climate, gammaM, options: context.options(memberOptions), context };
}
