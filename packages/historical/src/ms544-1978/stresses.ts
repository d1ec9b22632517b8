import { constant, type Term } from '@timbercodes/calc';
import { materialValue, type Piece, type State } from '@timbercodes/elements/member';
import { type Material, type Property, resolveMaterial } from '@timbercodes/materials';
import { type Context, NotChecked, once } from '@timbercodes/profile';
import { totalStress } from '../working-stress/interaction.js';
import type { Durations } from '../working-stress/loads.js';
import { isGreen } from '../working-stress/members.js';
import { columnSlenderness, skipLateralBuckling, slendernessLimit } from '../working-stress/slenderness.js';
import {
  type Allowable,
  allowable,
  assumePlainBearing,
  type Stresses,
  survey,
  tensileValue,
} from '../working-stress/stresses.js';
import { dryCatalogue, greenCatalogues } from './catalogue.js';

/** The survey gives no factor for any of these. They differ in the slenderness that is allowed. */
export const durations: Durations = {
  terms: ['permanent', 'imposed', 'wind'],
  ofType: { dead: 'permanent', storage: 'permanent', floor: 'imposed', roof: 'imposed', snow: 'imposed', wind: 'wind' },
};

const isTabulated = ({ grade }: Material): boolean => grade !== undefined && dryCatalogue.grades.includes(grade);

/** A grade's row of the green table, where the piece is wet or green. */
export function materialInService(piece: Piece): Material {
  const { material } = piece;
  if (!isGreen(piece) || !isTabulated(material)) return material;
  return resolveMaterial(material.name, { basis: material.basis, catalogues: greenCatalogues });
}

function remarkOnMaterial(piece: Piece, context: Context): void {
  if (!isTabulated(piece.material)) {
    if (isGreen(piece))
      context.warn('own-values-wet', 'Your values are used as they are. Give those for green timber.', 'material');
  } else if (piece.material.name.endsWith('Basic')) {
    context.warn(
      'clear-wood',
      'Basic stresses are those of wood with no defects. Graded timber is Select, Standard or Common.',
      'material',
    );
  }
}

function remarkOnDuration(duration: string | undefined, context: Context): void {
  if (duration === undefined)
    context.assume('permanent-load', 'No duration is given: the load is taken as permanent.', 'duration');
  else if (duration.toLowerCase() !== 'permanent') {
    const message = "The survey does not give this code's increase for shorter loads, so all are checked as permanent.";
    context.warn('no-duration-factor', message, 'duration');
  }
}

export function ms544Stresses(asNamed: Piece, context: Context): (state: State) => Stresses {
  remarkOnMaterial(asNamed, context);
  const piece = { ...asNamed, material: materialInService(asNamed) };
  const value = (property: Property): Term => materialValue(piece.material, property);
  const sharing = piece.loadSharing
    ? constant('k_ls', 1.1, `${survey('3.1.4')}, four or more members that share a load`, {
        label: 'load sharing factor',
        role: 'system',
      })
    : undefined;

  return (state) => {
    remarkOnDuration(state.duration, context);
    const tension = (): Allowable => allowable('F_t', '3.2.3', tensileValue(piece), sharing);

    const compression = once((): Allowable => {
      const crushing = allowable('F_c', '3.2.2', value('fc0'), sharing);
      const lambda = columnSlenderness(piece, state, 'l/r');
      if (!lambda) return crushing;
      const limit = slendernessLimit(
        lambda,
        'l/r',
        state.duration?.toLowerCase() === 'wind' ? 250 : 180,
        survey('3.2.2.2'),
      );
      if (limit.ratio.value > 1) return { ...crushing, limit };
      throw new NotChecked(
        "The survey names this code's factor for columns but does not give it, so only a braced member can be checked.",
        'length',
      );
    });

    return {
      tension,
      compression,
      bending(axis) {
        skipLateralBuckling(piece, state, axis, context);
        return allowable('F_b', '3.2.1', value('fm'), sharing);
      },
      shear: () => allowable('F_v', '3.2.1', value('fv'), sharing),
      bearing() {
        assumePlainBearing(context);
        return allowable('F_c_90', '3.1.4', value('fc90'), sharing);
      },
      withTension: (acting) => totalStress(acting, tension().stress, '3.2.3.2'),
      withCompression: (acting) => totalStress(acting, compression().stress, '3.2.2.3'),
    };
  };
}
