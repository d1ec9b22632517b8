const fonts = {
  plain: '',
  bold: '<b/>',
  title: '<b/>',
  input: '<color rgb="FF0000C0"/>',
  faint: '<color rgb="FF666666"/>',
  alarm: '<b/><color rgb="FFC00000"/>',
};
const fills = { input: 'FFFFF2CC', frozen: 'FFE4E4E4', band: 'FFDDE6F0' };

interface Look {
  readonly font?: keyof typeof fonts;
  readonly fill?: keyof typeof fills;
  /** A built-in number format: 2 is `0.00`, 49 is text. */
  readonly format?: number;
  readonly wrap?: true;
}

const looks = {
  plain: {},
  text: { format: 49, wrap: true },
  line: { format: 49 },
  title: { font: 'title', format: 49 },
  heading: { font: 'bold', fill: 'band', format: 49 },
  bold: { font: 'bold' },
  input: { font: 'input', fill: 'input' },
  frozen: { fill: 'frozen' },
  faint: { font: 'faint' },
  utilisation: { font: 'bold', format: 2 },
  alarm: { font: 'alarm' },
} as const;

export type Style = keyof typeof looks;

export const styleIndex = (style: Style): number => Object.keys(looks).indexOf(style);

const counted = (tag: string, items: readonly string[]): string =>
  `<${tag} count="${items.length}">${items.join('')}</${tag}>`;

function formatOf({ font = 'plain', fill, format = 0, wrap }: Look): string {
  // The first two fills are reserved.
  const fillId = fill ? Object.keys(fills).indexOf(fill) + 2 : 0;
  const ids = `numFmtId="${format}" fontId="${Object.keys(fonts).indexOf(font)}" fillId="${fillId}" borderId="0" xfId="0"`;
  const alignment = `<alignment horizontal="left" vertical="top"${wrap ? ' wrapText="1"' : ''}/>`;
  return `<xf ${ids} applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">${alignment}</xf>`;
}

/** The content of the workbook's styleSheet, in the order that ECMA-376 prescribes. */
export function styleSheet(): string {
  const font = ([name, look]: [string, string]): string =>
    `<font>${look.includes('<b/>') ? '<b/>' : ''}<sz val="${name === 'title' ? 14 : 10}"/>${look.replace('<b/>', '')}<name val="Arial"/></font>`;
  const reserved = ['none', 'gray125'].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`);
  const solid = (colour: string): string =>
    `<fill><patternFill patternType="solid"><fgColor rgb="${colour}"/></patternFill></fill>`;
  return [
    counted('fonts', Object.entries(fonts).map(font)),
    counted('fills', [...reserved, ...Object.values(fills).map(solid)]),
    counted('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
    counted('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    counted('cellXfs', Object.values(looks).map(formatOf)),
    counted('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
  ].join('');
}
