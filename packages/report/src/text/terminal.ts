import { escapeCharacter } from '@timbercodes/units';
import type { Grid } from '../wording.js';

export interface TerminalSettings {
  /** ANSI colours, for a terminal. */
  readonly colour?: boolean;
}

const isPlain = (text: string): boolean => !/[^ -~]/.test(text);

/** Shows control and direction characters as escapes, so that a user's text cannot drive the terminal. */
export function printable(text: string): string {
  if (isPlain(text)) return text;
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, escapeCharacter);
}

const codes = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
export type Paint = (style: keyof typeof codes | undefined, text: string) => string;

export function painter({ colour }: TerminalSettings): Paint {
  return (style, text) =>
    colour && style && text.trim() ? `\u001b[${codes[style]}m${printable(text)}\u001b[0m` : printable(text);
}

export function styleOf(cell: string): Parameters<Paint>[0] {
  return cell === 'pass'
    ? 'green'
    : /^fail$|FAIL$/.test(cell)
      ? 'red'
      : cell === 'incomplete' || cell === 'not checked'
        ? 'yellow'
        : undefined;
}

const widthOf = (text: string): number => (isPlain(text) ? text.length : [...printable(text)].length);

/** A table in aligned columns. */
export function gridLines({ headings, rows, figures }: Grid, paint: Paint): string[] {
  const widths = headings.map((heading, column) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[column] ?? '')), widthOf(heading)),
  );
  const line = (cells: readonly string[], heading: boolean): string =>
    cells
      .map((cell, column) => {
        const [text, gap] = [
          paint(heading ? 'bold' : styleOf(cell), cell),
          ' '.repeat((widths[column] ?? 0) - widthOf(cell)),
        ];
        return figures[column] ? gap + text : text + gap;
      })
      .join('  ')
      .trimEnd();
  return [line(headings, true), ...rows.map((row) => line(row, false))];
}
