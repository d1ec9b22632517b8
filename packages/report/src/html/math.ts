// Formulas as MathML, which browsers typeset without a script or a font of ours.
import { type Expression, parseFormula } from '@timbercodes/calc';
import { formatNumber } from '@timbercodes/units';
import type { Figure, Line } from '../calculation.js';
import { type Content, type Markup, markup } from '../markup.js';
import { symbolParts } from '../symbols.js';

/** How tightly a piece binds: sums 1, products 2, fractions 3, powers 4, atoms 5. */
interface Piece {
  readonly math: Markup;
  readonly rank: number;
}

type Name = (name: string) => Piece;

const row = (content: Content): Markup => markup`<mrow>${content}</mrow>`;
const bracketed = (content: Content): Markup => row(markup`<mo>(</mo>${content}<mo>)</mo>`);
const atLeast = (rank: number, piece: Piece): Markup => (piece.rank >= rank ? piece.math : bracketed(piece.math));

function symbolMath(symbol: string): Markup {
  const { base, subscript } = symbolParts(symbol);
  const [, stem = base, marks = ''] = /^(.+?)([′*]*)$/.exec(base) ?? [];
  const letter = marks ? row(markup`<mi>${stem}</mi><mtext>${marks}</mtext>`) : markup`<mi>${stem}</mi>`;
  return subscript ? markup`<msub>${letter}<mtext>${subscript}</mtext></msub>` : letter;
}

function figurePiece({ number, unit }: Figure): Piece {
  const [mantissa, exponent] = number.replaceAll('-', '−').split('e');
  const value = markup`<mn>${mantissa}</mn>${exponent && markup`<mo lspace="0" rspace="0">×</mo><msup><mn>10</mn><mn>${exponent}</mn></msup>`}`;
  return {
    math: row([value, unit && markup`<mtext>&#x202f;${unit}</mtext>`]),
    rank: number.startsWith('-') ? 1 : exponent || unit ? 2 : 5,
  };
}

function typeset(node: Expression, name: Name): Piece {
  const of = (inner: Expression): Piece => typeset(inner, name);
  switch (node.type) {
    case 'number':
      return figurePiece({ number: formatNumber(node.value, 6), unit: '' });
    case 'name':
      return node.name === 'pi' ? { math: markup`<mi>π</mi>`, rank: 5 } : name(node.name);
    case 'negate':
      return { math: row(markup`<mo>−</mo>${atLeast(2, of(node.operand))}`), rank: 1 };
    case 'call': {
      const args = node.args.map((arg, index) => markup`${index > 0 && markup`<mo>,</mo>`}${of(arg).math}`);
      if (node.name === 'sqrt') return { math: markup`<msqrt>${args}</msqrt>`, rank: 4 };
      if (node.name === 'abs') return { math: row(markup`<mo>|</mo>${args}<mo>|</mo>`), rank: 5 };
      return { math: row(markup`<mi>${node.name}</mi>${bracketed(args)}`), rank: 5 };
    }
    case 'binary': {
      const [left, right] = [of(node.left), of(node.right)];
      if (node.operator === '/') return { math: markup`<mfrac>${left.math}${right.math}</mfrac>`, rank: 3 };
      if (node.operator === '^') return { math: markup`<msup>${atLeast(5, left)}${right.math}</msup>`, rank: 4 };
      if (node.operator === '*')
        return {
          math: row(markup`${atLeast(2, left)}<mo lspace="0.1em" rspace="0.1em">·</mo>${atLeast(2, right)}`),
          rank: 2,
        };
      return {
        math: row(markup`${left.math}<mo>${node.operator === '-' ? '−' : '+'}</mo>${atLeast(2, right)}`),
        rank: 1,
      };
    }
  }
}

const operator = (sign: string): Markup => markup`<mo form="infix" lspace="0.2em" rspace="0.2em">${sign}</mo>`;
const sizeOf = (node: Expression): number =>
  node.type === 'binary'
    ? sizeOf(node.left) + sizeOf(node.right)
    : node.type === 'call'
      ? node.args.reduce((sum, arg) => sum + sizeOf(arg), 0)
      : node.type === 'negate'
        ? sizeOf(node.operand)
        : 1;

/** MathML does not wrap, so a long formula is cut into runs at its outer sums, products and arguments. */
function runs(node: Expression, name: Name, rank = 0): Content[] {
  const led = (lead: Content, [first, ...rest]: Content[]): Content[] => [[lead, first], ...rest];
  const closed = (parts: Content[]): Content[] => [...led(markup`<mtext>(</mtext>`, parts), markup`<mtext>)</mtext>`];
  if (sizeOf(node) > 6 && node.type === 'call' && node.args.length > 1) {
    const args = node.args.flatMap((arg, index) =>
      index > 0 ? led(markup`<mtext>,&#xa0;</mtext>`, runs(arg, name)) : runs(arg, name),
    );
    return led(markup`<mi>${node.name}</mi>`, closed(args));
  }
  if (
    sizeOf(node) > 6 &&
    node.type === 'binary' &&
    node.operator !== '^' &&
    (node.operator !== '/' || sizeOf(node.left) > 12)
  ) {
    const own = node.operator === '+' || node.operator === '-' ? 1 : 2;
    const sign = { '+': '+', '-': '−', '*': '·', '/': '/' }[node.operator];
    const parts = [
      ...runs(node.left, name, own),
      ...led(operator(sign), runs(node.right, name, node.operator === '/' ? 4 : 2)),
    ];
    return own < rank ? closed(parts) : parts;
  }
  return [atLeast(rank, typeset(node, name))];
}

const math = (content: Content): Markup => markup`<math displaystyle="true">${content}</math><wbr>`;

/** `symbol = formula = numbers = result`. */
export function lineMath({ step, formula, numbers, substituted, results }: Line): Markup {
  const expression = formula === undefined ? undefined : parseFormula(formula);
  const side = (name: Name): Content[] =>
    expression ? runs(expression, name).map((run, index) => math([index === 0 && operator('='), run])) : [];
  return markup`${math(symbolMath(step.symbol))}${side((name) => ({ math: symbolMath(name), rank: 5 }))}${
    substituted && side((name) => figurePiece(numbers[name] as Figure))
  }${results.map((result) => math([operator('='), figurePiece(result).math]))}`;
}

/** Text in which symbols such as `lambda_rel_m` get their subscripts. */
export function withSymbols(text: string): Markup {
  const parts = text.split(/(\b[A-Za-z]+(?:_[A-Za-z\d]+)+\b)/).map((part, index) => {
    const { base, subscript } = symbolParts(part);
    return index % 2 === 1 && base.length <= 2 ? markup`<i>${base}</i><sub>${subscript}</sub>` : part;
  });
  return markup`${parts}`;
}
