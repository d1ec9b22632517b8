import { constant, type Term, term } from '@timbercodes/calc';
import { materialValue, type Piece, type State } from '@timbercodes/elements/member';
import type { Property } from '@timbercodes/materials';
import { type Context, NotChecked, once } from '@timbercodes/profile';
import { type DurationScale, durationScale } from '../working-stress/duration.js';
import { isWet } from '../working-stress/members.js';
import { columnSlenderness, skipLateralBuckling, slendernessLimit } from '../working-stress/slenderness.js';
import {
  type Allowable,
  allowable,
  assumePlainBearing,
  type Stresses,
  survey,
  tensileValue,
} from '../working-stress/stresses.js';

export const durations: DurationScale = /* @__PURE__ */ durationScale('1 day', 4 / 3, '4.1.2');

function noInteraction(): never {
  throw new NotChecked('The survey gives no rule of this code for axial force with bending.');
}

export function philippinesStresses(piece: Piece, context: Context): (state: State) => Stresses {
  const value = (property: Property): Term => materialValue(piece.material, property);

  function moistureFactor(wet: number): Term {
    const [factor, source] = isWet(piece) ? [wet, `${survey('4.1.2')}, continuously wet`] : [1, 'dry service'];
    return context.factor('CM', constant('C_M', factor, source, { label: 'moisture factor', role: 'moisture' }));
  }

  return (state) => {
    const CD = durations.factor(state.duration, context);

    const compression = once((): Allowable => {
      const crushing = allowable('F_c', '4.2.1', value('fc0'), CD, moistureFactor(0.9));
      const [lambda, overSide] = [columnSlenderness(piece, state, 'l/r'), columnSlenderness(piece, state, 'l/d')];
      if (!lambda || !overSide) return crushing;
      // The survey does not say whether duration acts on E, so it may lower the buckling stress but never raise it.
      const buckling = term('F_cr', {
        unit: 'MPa',
        label: 'allowable buckling stress',
      })`3.619 * ${value('E')} * min(1, ${CD}) / ${lambda}^2`;
      const factor = term('k_c', {
        label: 'buckling factor',
        role: 'stability',
      })`min(1, ${buckling} / ${crushing.stress})`;
      return {
        ...allowable('F_c_adj', '4.2.1', crushing.stress, factor),
        limit: slendernessLimit(overSide, 'l/d', 50, survey('4.2.1')),
      };
    });

    return {
      tension: () => allowable('F_t', '4.1.2', tensileValue(piece), CD),
      compression,
      bending(axis) {
        skipLateralBuckling(piece, state, axis, context);
        return allowable('F_b', '4.1.2', value('fm'), CD);
      },
      shear: () => allowable('F_v', '4.1.2', value('fv'), CD),
      bearing() {
        assumePlainBearing(context);
        return allowable('F_c_90', '4.1.2', value('fc90'), CD, moistureFactor(2 / 3));
      },
      withTension: noInteraction,
      withCompression: noInteraction,
    };
  };
}
