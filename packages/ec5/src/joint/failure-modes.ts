// The letters and factors that 8.2.2 and 8.2.3 give to the modes of the yield model.
import { type Term, term } from '@timbercodes/calc';
import { type DowelAtPlate, type DowelInShear, plateModes, type YieldMode, yieldModes } from '@timbercodes/connections';
import type { FailureMode } from '@timbercodes/elements/joint';
import { clause } from './clauses.js';

/** A mode of one fastener in one shear plane, in characteristic values. */
export interface LateralMode extends FailureMode {
  /** The fastener neither turns nor bends, so the rope effect adds nothing. */
  readonly straight: boolean;
}

/** Letter, factor, and whether the rope effect is added; in the order of the yield model. */
type Row = readonly [letter: string, factor: number, roped: boolean];

const equations = {
  single: [
    '8.2.2 (8.6)',
    ['a', 1, false],
    ['b', 1, false],
    ['c', 1, true],
    ['d', 1.05, true],
    ['e', 1.05, true],
    ['f', 1.15, true],
  ],
  double: ['8.2.2 (8.7)', ['g', 1, false], ['h', 1, false], ['j', 1.05, true], ['k', 1.15, true]],
  thin: ['8.2.3 (8.9)', ['a', 1, false], ['b', 1.15, true]],
  thick: ['8.2.3 (8.10)', ['c', 1, false], ['d', 1, true], ['e', 1.15, true]],
  central: ['8.2.3 (8.11)', ['f', 1, false], ['g', 1, true], ['h', 1.15, true]],
  'thin-outer': ['8.2.3 (8.12)', ['j', 1, false], ['k', 1.15, true]],
  'thick-outer': ['8.2.3 (8.13)', ['l', 1, false], ['m', 1.15, true]],
} as const satisfies Record<string, readonly [string, ...Row[]]>;

/** A quarter of the axial capacity, and the share of a mode's own value that it may not exceed. */
export interface RopeEffect {
  readonly force: Term;
  readonly cap: Term;
}

const beforeRope = { unit: 'N', label: 'before the rope effect' };

function lettered(modes: readonly YieldMode[], equation: keyof typeof equations, rope?: RopeEffect): LateralMode[] {
  const [number, ...rows] = equations[equation];
  return modes.map(({ description, value }, index) => {
    const [letter, factor, roped] = rows[index] as Row;
    const about = {
      unit: 'N',
      label: `mode ${letter}: ${description}`,
      clause: clause(number),
      role: 'strength',
    } as const;
    const symbol = `F_v_Rk_${letter}`;
    const mode = { letter, mechanism: description, straight: !roped };
    if (!rope || !roped)
      return { ...mode, value: factor === 1 ? value.with(about, symbol) : term(symbol, about)`${factor} * ${value}` };
    const own = factor === 1 ? value : term(`F_${letter}`, beforeRope)`${factor} * ${value}`;
    return { ...mode, value: term(symbol, about)`${own} + min(${rope.force}, ${rope.cap} * ${own})` };
  });
}

/** Modes a to f of (8.6), or g to k of (8.7): timber or panels to timber. */
export function timberToTimberModes(dowel: DowelInShear, shear: 'single' | 'double', rope?: RopeEffect): LateralMode[] {
  return lettered(yieldModes(dowel, shear), shear, rope);
}

/** One plate beside one timber, a plate between two, or timber between two plates. */
export type PlateArrangement = 'thin' | 'thick' | 'central' | 'thin-outer' | 'thick-outer';

/** The modes of (8.9) to (8.13): steel to timber. */
export function steelToTimberModes(dowel: DowelAtPlate, plate: PlateArrangement, rope?: RopeEffect): LateralMode[] {
  const modes = plateModes(
    dowel,
    plate.startsWith('thin') ? 'pinned' : 'clamping',
    plate.endsWith('outer') ? 'between' : 'beside',
  );
  return lettered(modes, plate, rope);
}
