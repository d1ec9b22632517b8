import type { Term } from '@timbercodes/calc';
import type { Piece } from '@timbercodes/elements/member';
import type { Context } from '@timbercodes/profile';
import { type Annex, annexCell, cellTerm } from './annex.js';
import { durationOf, modificationFactor, serviceClassOf } from './duration.js';

const ofSafety = { label: 'partial factor for connections', clause: 'EN 1995-1-1 2.4.1', role: 'safety' } as const;

/** k_mod and gamma_M of the steel parts that reinforce a member. An override of `gammaM` is the timber's, and is not read. */
export function fasteningFactors(
  { service }: Piece,
  duration: string | undefined,
  annex: Annex,
  context: Context,
): { readonly kmod: Term; readonly gammaM: Term } {
  const cell = annexCell(annex, 'gammaM.connections', ({ gammaM }) => gammaM?.connections, context);
  return {
    kmod: context.factor('kmod', modificationFactor(serviceClassOf(service), durationOf(duration))),
    gammaM: cellTerm('gamma_M_c', cell, ofSafety),
  };
}
