import type { OwnMaterial } from '@timbercodes/materials';
import { unitSize } from '@timbercodes/units';
import { printable } from '../text/terminal.js';

/** To four digits, and never up. */
function roundedDown(value: number): number {
  if (value === 0) return 0;
  const step = 10 ** (Math.floor(Math.log10(value)) - 3);
  return Number((Math.floor(value / step + 1e-9) * step).toPrecision(4));
}

/** A material as YAML, to be put into an element of a job, under these lines of comment. */
export function materialBlock(
  { kind = 'solid', basis, name, ...values }: OwnMaterial,
  comments: readonly string[] = [],
): string {
  const stress = basis === 'nds' ? 'psi' : 'MPa';
  const unitOf = (property: string): string =>
    property.startsWith('density') ? 'kg/m3' : /^[fEG]/.test(property) ? stress : '';
  const lines = [
    ...comments.map((comment) => `# ${printable(comment)}`),
    'material:',
    ...Object.entries({ name: name && JSON.stringify(name), kind, basis }).flatMap(([key, text]) =>
      text ? `  ${key}: ${printable(text)}` : [],
    ),
    ...Object.entries(values).map(([property, value]) =>
      `  ${property}: ${roundedDown(value / unitSize(unitOf(property)))} ${unitOf(property)}`.trimEnd(),
    ),
  ];
  return `${lines.join('\n')}\n`;
}
