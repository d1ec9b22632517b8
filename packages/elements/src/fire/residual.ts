import { type Term, term } from '@timbercodes/calc';
import { type ResidualSection, residualSection } from '@timbercodes/fire';
import { sectionOf } from '../member/piece.js';
import type { Notch, Piece } from '../member/rules.js';
import { type Charred, UsedUp } from './rules.js';

/** What is left of one ply once its faces have lost these depths. */
export function sectionLeft(
  piece: Pick<Piece, 'b' | 'h'>,
  { bottom, top, left, right }: Charred['faces'],
): ResidualSection {
  return residualSection(piece, { bottom: bottom?.lost, top: top?.lost, left: left?.lost, right: right?.lost });
}

/** The piece that is left. Its holes are as large as ever, so its net area may have fallen to nothing. */
export function residualPiece(piece: Piece, faces: Charred['faces']): Piece {
  const { b, h, consumed } = sectionLeft(piece, faces);
  if (consumed.value >= 1) throw new UsedUp('The section burns through', consumed);
  const section = sectionOf(b, h, piece.plies);
  if (piece.netArea === piece.A) return { ...piece, ...section };
  const A = section.A.named('A_fi');
  const netArea = term('A_net_fi', {
    unit: 'mm2',
    label: 'residual net area',
  })`max(0, ${A} - (${piece.A} - ${piece.netArea}))`;
  return { ...piece, ...section, A, netArea };
}

export function requireNetArea(piece: Piece, residual: Piece): void {
  if (residual.netArea.value > 0) return;
  const share = term('eta_char', {
    label: 'share of the net area that is lost',
  })`(${piece.A} - ${residual.A}) / ${piece.netArea}`;
  throw new UsedUp('The net section burns through', share);
}

/** The notch chars as its face does, so it stays as deep and leaves less. */
export function residualNotch(notch: Notch, piece: Piece, residual: Piece): Notch {
  const remaining = term('h_ef_fi', { unit: 'mm', label: 'depth left at the notch' })`${residual.h} - ${notch.depth}`;
  if (remaining.value > 0) return { ...notch, remaining };
  const share: Term = term('eta_char', {
    label: 'share of the notched depth that is lost',
  })`(${piece.h} - ${residual.h}) / ${notch.remaining}`;
  throw new UsedUp('The section at the notch burns through', share);
}
