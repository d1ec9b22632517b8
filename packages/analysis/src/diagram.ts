import { antiderivative, derivative, type Polynomial, shifted, signChanges, valueAt } from './polynomial.js';

/** Which value counts where a diagram jumps. */
export type Side = 'left' | 'right';

/** A greatest or least value, and where it stands. */
export interface Extreme {
  readonly value: number;
  readonly x: number;
  readonly side: Side;
}

/** Breaks nearer than this, in mm, are one. */
const hair = 1e-7;

/** A force, moment or deflection along a member, exactly: one polynomial between each two breaks. */
export class Diagram {
  /** Piece i holds from `breaks[i]` to `breaks[i + 1]`, in powers of the distance from the first, the constant first. */
  constructor(
    readonly breaks: readonly number[],
    readonly pieces: readonly (readonly number[])[],
  ) {}

  /** A straight line from x = 0 to `length`. */
  static line(length: number, start: number, end: number = start): Diagram {
    return new Diagram([0, length], [start === end ? [start] : [start, (end - start) / length]]);
  }

  /** The sum of each diagram times its factor. A diagram is zero beyond its own ends. */
  static sum(terms: readonly (readonly [factor: number, diagram: Diagram])[]): Diagram {
    const all = terms.flatMap(([, diagram]) => diagram.breaks).sort((a, b) => a - b);
    const breaks: number[] = [];
    for (const x of all) if (!(x - (breaks.at(-1) as number) <= hair)) breaks.push(x);
    const pieces = breaks.slice(1).map((): number[] => []);
    for (const [factor, diagram] of terms) {
      let own = -1;
      pieces.forEach((total, index) => {
        const from = breaks[index] as number;
        const middle = (from + (breaks[index + 1] as number)) / 2;
        while ((diagram.breaks[own + 1] ?? Infinity) < middle) own++;
        const piece = diagram.pieces[own];
        if (!piece) return;
        shifted(piece, from - (diagram.breaks[own] as number)).forEach((coefficient, power) => {
          total[power] = (total[power] ?? 0) + factor * coefficient;
        });
      });
    }
    return new Diagram(breaks, pieces);
  }

  /** Diagrams that each begin at x = 0, set end to end. */
  static joined(diagrams: readonly Diagram[]): Diagram {
    const breaks = [0];
    for (const diagram of diagrams) {
      const start = breaks.at(-1) as number;
      for (const x of diagram.breaks.slice(1)) breaks.push(start + x);
    }
    return new Diagram(
      breaks,
      diagrams.flatMap(({ pieces }) => pieces),
    );
  }

  at(x: number, side: Side = 'right'): number {
    const { breaks, pieces } = this;
    const probe = side === 'right' ? x + hair : x - hair;
    let index = 0;
    while (index < pieces.length - 1 && (breaks[index + 1] as number) < probe) index++;
    return valueAt(pieces[index] ?? [], x - (breaks[index] ?? 0));
  }

  plus(other: Diagram, factor = 1): Diagram {
    return Diagram.sum([
      [1, this],
      [factor, other],
    ]);
  }

  times(factor: number): Diagram {
    return new Diagram(
      this.breaks,
      this.pieces.map((piece) => piece.map((coefficient) => coefficient * factor)),
    );
  }

  /** The area under the diagram from its start up to each x. */
  integral(): Diagram {
    let area = 0;
    const pieces = this.pieces.map((piece, index) => {
      const integrated = antiderivative(piece, area);
      area = valueAt(integrated, this.width(index));
      return integrated;
    });
    return new Diagram(this.breaks, pieces);
  }

  /** max(0, this): what a load that may be absent adds to the upper envelope. */
  positivePart(): Diagram {
    const breaks = this.breaks.slice(0, 1);
    const pieces: Polynomial[] = [];
    this.pieces.forEach((piece, index) => {
      const width = this.width(index);
      const roots = signChanges(piece, 0, width).filter((t) => t > hair && t < width - hair);
      let from = 0;
      for (const to of [...roots, width]) {
        // Two samples, since the curve may touch zero at one of them.
        const sign = valueAt(piece, from + (to - from) * 0.37) + valueAt(piece, from + (to - from) * 0.71);
        pieces.push(sign > 0 ? shifted(piece, from) : []);
        breaks.push(to === width ? (this.breaks[index + 1] as number) : (this.breaks[index] as number) + to);
        from = to;
      }
    });
    return new Diagram(breaks, pieces);
  }

  /** min(0, this) */
  negativePart(): Diagram {
    return this.times(-1).positivePart().times(-1);
  }

  /** The greatest value, over the whole length or a stretch of it; the first of equals. */
  max(from?: number, to?: number): Extreme {
    return this.extreme(1, from, to);
  }

  /** The least value, over the whole length or a stretch of it; the first of equals. */
  min(from?: number, to?: number): Extreme {
    return this.extreme(-1, from, to);
  }

  /** Points for a plot, at most `step` apart: both sides of every break, and every turning point. */
  points(step: number): [x: number, y: number][] {
    return this.pieces.flatMap((piece, index) => {
      const width = this.width(index);
      const count = piece.length > 2 ? Math.ceil(width / step) : 1;
      const even = Array.from({ length: count + 1 }, (_, at) => (width * at) / count);
      return [...even, ...signChanges(derivative(piece), 0, width)]
        .sort((a, b) => a - b)
        .map((t): [number, number] => [(this.breaks[index] as number) + t, valueAt(piece, t)]);
    });
  }

  private width(index: number): number {
    return (this.breaks[index + 1] as number) - (this.breaks[index] as number);
  }

  private extreme(sign: 1 | -1, from = -Infinity, to = Infinity): Extreme {
    let best: Extreme | undefined;
    this.pieces.forEach((piece, index) => {
      const start = this.breaks[index] as number;
      const low = Math.max(0, from - start);
      const high = Math.min(this.width(index), to - start);
      if (high - low <= hair) return;
      for (const t of [low, ...signChanges(derivative(piece), low, high), high]) {
        const value = valueAt(piece, t);
        if (best && sign * (value - best.value) <= Math.abs(best.value) * 1e-12) continue;
        best = { value, x: start + t, side: t === high ? 'left' : 'right' };
      }
    });
    return best ?? { value: this.at(Math.max(from, 0)), x: Math.max(from, 0), side: 'right' };
  }
}
