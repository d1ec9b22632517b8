import type { Drawing, Look, Mark } from '@timbercodes/profile';
import { rectangleMark } from '../member/drawing.js';

/** A rectangle of a section, by its lower edge and the place of its middle. */
export interface Block {
  readonly y: number;
  readonly b: number;
  readonly h: number;
  readonly look: Look;
  readonly x?: number;
}

/** Blocks on each other, from the bottom up. */
export function piled(blocks: readonly (Omit<Block, 'y'> | undefined)[]): Block[] {
  const present = blocks.filter((block) => block !== undefined);
  return present.map((block, index) => ({ ...block, y: present.slice(0, index).reduce((y, { h }) => y + h, 0) }));
}

/** A section with its overall sizes. Later blocks cover earlier ones. */
export function blockDrawing(title: string, blocks: readonly Block[]): Drawing {
  const left = Math.min(...blocks.map(({ x = 0, b }) => x - b / 2));
  const right = Math.max(...blocks.map(({ x = 0, b }) => x + b / 2));
  const top = Math.max(...blocks.map(({ y, h }) => y + h));
  const marks: Mark[] = [
    ...blocks.map(({ x = 0, y, b, h, look }) => rectangleMark(x - b / 2, y, b, h, look)),
    { type: 'dimension', from: [left, 0], to: [right, 0], level: 1 },
    { type: 'dimension', from: [right, 0], to: [right, top], level: 1 },
  ];
  return { type: 'drawing', title, small: true, marks };
}
