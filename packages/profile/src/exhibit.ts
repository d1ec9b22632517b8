/** x to the right and y upward, in the units of the exhibit. */
export type Point = readonly [x: number, y: number];

/** What a shape stands for. The sheet chooses the colours. */
export type Look = 'timber' | 'steel' | 'panel' | 'char' | 'void' | 'guide' | 'load' | 'diagram';

/** Text in which quantities are printed in the sheet's units: `['dead ', { value: 0.5, unit: 'N/mm' }]`. */
export type Caption = string | readonly (string | { readonly value: number; readonly unit: string })[];

/** A part of a drawing. Lengths are in mm; symbols, arrows and text keep their size whatever the scale. */
export type Mark =
  | {
      readonly type: 'polygon' | 'line';
      readonly points: readonly Point[];
      readonly look: Look;
      /** Colours the shape by this utilisation in place of its look. */
      readonly utilisation?: number;
    }
  | { readonly type: 'circle'; readonly at: Point; readonly radius: number; readonly look: Look }
  | { readonly type: 'text'; readonly at: Point; readonly text: Caption; readonly anchor?: 'start' | 'middle' | 'end' }
  /** Printed with its length. `level` 1, 2, … stands ever further to the right of the way from → to; -1, -2, … to the left. */
  | {
      readonly type: 'dimension';
      readonly from: Point;
      readonly to: Point;
      readonly level?: number;
      readonly name?: string;
    }
  | { readonly type: 'support'; readonly at: Point; readonly fixity: 'pinned' | 'roller' | 'fixed' | 'spring' }
  /** An arrow whose tip is `at`. `level` 0, 1, … stacks loads clear of each other. */
  | {
      readonly type: 'force';
      readonly at: Point;
      readonly direction: Point;
      readonly text?: Caption;
      readonly level?: number;
      /** The tail, not the tip, is `at`: for a load that lifts the face it acts on. */
      readonly pulls?: boolean;
    }
  /** A row of arrows whose tips lie from → to. `shape` is their relative length at each end, 1 and 1 if left out. */
  | {
      readonly type: 'line-load';
      readonly from: Point;
      readonly to: Point;
      readonly direction: Point;
      readonly shape?: readonly [number, number];
      readonly text?: Caption;
      readonly level?: number;
      /** The tails, not the tips, lie from → to. */
      readonly pulls?: boolean;
    };

/** A drawing to scale. */
export interface Drawing {
  readonly type: 'drawing';
  readonly title: string;
  readonly marks: readonly Mark[];
  /** Small enough to stand beside another, as a cross-section is. */
  readonly small?: boolean;
}

/** `unit` is that of the numbers (`mm`, `N*mm`); the sheet converts it for display. */
export interface Axis {
  readonly label: string;
  readonly unit?: string;
  /** Positive values are drawn downward, as for sagging moments and deflections. */
  readonly reversed?: boolean;
}

export interface Plot {
  readonly type: 'plot';
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly {
    readonly name: string;
    readonly points: readonly Point[];
    /** `line` if left out. An `area` is filled down to y = 0 and has its peak written beside it. */
    readonly style?: 'line' | 'dashed' | 'area' | 'dots' | 'bars';
  }[];
}

export interface Listing {
  readonly type: 'table';
  readonly title: string;
  /** Short and important enough to be printed in the terminal without the steps. */
  readonly summary?: boolean;
  readonly columns: readonly Axis[];
  readonly rows: readonly (readonly (string | number | null)[])[];
}

/** What a kind of element shows on the sheet besides its steps. Plain data, so that `report` knows no kind. */
export type Exhibit = Drawing | Plot | Listing;
