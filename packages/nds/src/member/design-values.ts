import { constant, type Term } from '@timbercodes/calc';
import type { Piece, State } from '@timbercodes/elements/member';
import type { Product } from '../factors/design-value.js';
import { aboutRepetition, repetitiveMemberFactor } from '../factors/use.js';
import { adjustedValue, shearReductionOf } from './adjustment.js';
import { type Conditions, isImpact, timeFactor } from './conditions.js';
import { flatUseFactorOf, volumeFactorOf } from './size-factors.js';
import type { Axis, Wood } from './wood.js';

/** Fb about one axis, with the factors apart that do not enter C_L. */
export interface BendingValue {
  /** With every factor but C_L, C_V and C_fu. */
  readonly Fb: Term;
  readonly flatUse?: Term;
  readonly volume?: Term;
}

/** The design values of a piece in one state, short of the factors for stability. Each is asked for when needed. */
export interface DesignValues {
  readonly product: Product;
  /** The greatest R_B and l_e/d; Infinity where there is no limit. */
  readonly beamLimit: number;
  readonly columnLimit: number;
  bending(axis: Axis): BendingValue;
  tension(): Term;
  compression(): Term;
  shear(notched: boolean): Term;
  /** With this C_b. */
  bearing(areaFactor: Term): Term;
  /** Emin for buckling about this axis. */
  stability(axis: Axis): Term;
}

const alone = /* @__PURE__ */ constant('C_r', 1, 'no load sharing', aboutRepetition);

function repetitionOf({ loadSharing, spacing }: Piece, { product }: Wood, { context }: Conditions): Term | undefined {
  if (context.overrides('Cr')) return context.factor('Cr', alone);
  if (!loadSharing) return undefined;
  const factor = repetitiveMemberFactor(product);
  if (factor.value === 1) return factor;
  if (!spacing) context.assume('repetitive-spacing', 'The members that share load are at most 24 in apart.', 'spacing');
  if (!spacing || spacing.value <= 610) return factor;
  context.warn('repetitive-spacing', 'Members over 24 in apart take no repetitive member factor.', 'spacing');
  return constant('C_r', 1, 'more than 24 in apart', aboutRepetition);
}

/** The design values at normal temperature. */
export class AdjustedValues implements DesignValues {
  readonly product: Product;
  readonly beamLimit: number = 50;
  readonly columnLimit: number;
  private knownTime: Term | undefined;

  constructor(
    private readonly piece: Piece,
    private readonly wood: Wood,
    private readonly conditions: Conditions,
    private readonly state: State,
  ) {
    this.product = wood.product;
    this.columnLimit = conditions.options.duringConstruction ? 75 : 50;
  }

  private get time(): Term {
    return (this.knownTime ??= timeFactor(this.conditions, this.state.duration));
  }

  bending(axis: Axis): BendingValue {
    const { piece, wood, conditions, state, time } = this;
    const use = { axis, time, reversed: state.hogging, further: repetitionOf(piece, wood, conditions) };
    return {
      Fb: adjustedValue(wood, conditions, 'Fb', use),
      flatUse: flatUseFactorOf(wood, axis, conditions.context),
      volume: volumeFactorOf(wood, axis, state.span, conditions),
    };
  }

  tension(): Term {
    return adjustedValue(this.wood, this.conditions, 'Ft', { axis: 'y', time: this.time });
  }

  compression(): Term {
    return adjustedValue(this.wood, this.conditions, 'Fc', { axis: 'y', time: this.time });
  }

  shear(notched: boolean): Term {
    const { wood, conditions, state, time } = this;
    const further = shearReductionOf(wood, notched || isImpact(conditions, state.duration), conditions);
    return adjustedValue(wood, conditions, 'Fv', { axis: 'y', time, further });
  }

  bearing(areaFactor: Term): Term {
    const { wood, conditions } = this;
    const { bearingFace } = conditions.options;
    if (wood.product === 'glulam' && !bearingFace) {
      conditions.context.assume(
        'bearing-face',
        'The glulam bears on its tension face, the bottom.',
        'options.bearingFace',
      );
    }
    return adjustedValue(wood, conditions, 'FcPerp', {
      axis: 'y',
      reversed: bearingFace === 'compression',
      further: areaFactor,
    });
  }

  stability(axis: Axis): Term {
    return adjustedValue(this.wood, this.conditions, 'Emin', { axis });
  }
}
