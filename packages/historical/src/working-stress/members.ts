import { type Term, term } from '@timbercodes/calc';
import type { MemberRules, Moments, Piece, Resistance } from '@timbercodes/elements/member';
import { chooseWord, type Context, limited, NotChecked, ratio, type Verdict } from '@timbercodes/profile';
import type { Allowable, Axis, Limit, Stresses, StressRules } from './stresses.js';

const ofForce = { unit: 'N', label: 'allowable force' };
const ofMoment = { unit: 'N*mm', label: 'allowable moment' };
const ofAxialStress = { unit: 'MPa', label: 'axial stress' };
const ofBendingStress = { unit: 'MPa', label: 'bending stress' };

/** Whether the piece is wet in service. `humid` counts as dry. */
export const isWet = ({ service }: Piece): boolean => chooseWord(service, ['dry', 'humid', 'wet'], 'service') === 'wet';

/** Whether the piece is wet, or is loaded before it has dried. */
export const isGreen = (piece: Piece): boolean => isWet(piece) || piece.green === true;

/** Fails a verdict where a limit of slenderness is broken. */
export const within = (verdict: Verdict, ...limits: readonly (Limit | undefined)[]): Verdict =>
  limits.reduce((sofar, limit) => (limit ? limited(sofar, limit.ratio, limit.reason) : sofar), verdict);

function single({ My, Mz }: Moments): [Term, Axis] {
  if (My && Mz) throw new NotChecked('The survey gives no rule of this code for bending about both axes.', 'forces');
  return My ? [My, 'y'] : [Mz as Term, 'z'];
}

function resistance({ A, netArea, Wy, Wz }: Piece, stresses: Stresses): Resistance {
  const modulus = { y: Wy, z: Wz };
  const against = (demand: Term, capacity: Term, { clause, limit }: Allowable): Verdict =>
    within(ratio(demand, capacity, clause), limit);

  function axial(N: Term, symbol: string, allowed: Allowable, area: Term): Verdict {
    return against(N, term(symbol, ofForce)`${allowed.stress} * ${area}`, allowed);
  }

  function acting(N: Term, symbol: string, area: Term, moments: Moments): Parameters<Stresses['withTension']>[0] {
    const [M, axis] = single(moments);
    return {
      axial: term(symbol, ofAxialStress)`${N} / ${area}`,
      bending: term('sigma_m', ofBendingStress)`${M} / ${modulus[axis]}`,
      axis,
    };
  }

  return {
    tension: (N) => axial(N, 'N_t_adm', stresses.tension(), netArea),
    compression: (N) => axial(N, 'N_c_adm', stresses.compression(), A),
    bending(moments) {
      const [M, axis] = single(moments);
      const allowed = stresses.bending(axis);
      return against(M, term('M_adm', ofMoment)`${allowed.stress} * ${modulus[axis]}`, allowed);
    },
    tensionAndBending: (N, moments) => stresses.withTension(acting(N, 'sigma_t', netArea, moments)),
    compressionAndBending(N, moments) {
      const both = acting(N, 'sigma_c', A, moments);
      return within(stresses.withCompression(both), stresses.compression().limit);
    },
    shear(V, notch) {
      if (notch) throw new NotChecked('The survey gives no rule of this code for shear at a notch.', 'notch');
      const allowed = stresses.shear();
      return against(V, term('V_adm', ofForce)`${allowed.stress} * ${A} / 1.5`, allowed);
    },
    bearing(force, contact) {
      const allowed = stresses.bearing(contact);
      return against(force, term('R_adm', ofForce)`${allowed.stress} * ${contact.width} * ${contact.length}`, allowed);
    },
  };
}

/** 100 °F, above which later codes begin to reduce strength. */
const ordinaryTemperature = 37.8;

function remark({ material, temperature = 0, plies }: Piece, context: Context): void {
  if (temperature > ordinaryTemperature) {
    context.skip(
      'temperature',
      'The survey gives no factor of this code for heat, so the checks leave it out.',
      'temperature',
    );
  }
  if (material.kind === 'glulam' || material.kind === 'lvl') {
    context.warn(
      'sawn-timber-rules',
      `The survey covers sawn timber alone, and its rules are applied to this ${material.kind}.`,
      'material',
    );
  }
  if (plies)
    context.assume('plies-act-alone', 'Each ply is taken to buckle, and to bend sideways, on its own.', 'plies');
}

/** A code's allowable stresses as rules for members: elastic stresses in a rectangle. */
export function memberRules(
  rules: StressRules,
  { sharesLoad = false }: { readonly sharesLoad?: boolean },
): MemberRules {
  return {
    symmetric: true,
    design(piece, context) {
      isWet(piece);
      remark(piece, context);
      if (piece.loadSharing && !sharesLoad) {
        context.assume(
          'no-load-sharing',
          'The survey gives no factor of this code for load sharing, so loadSharing has no effect.',
          'loadSharing',
        );
      }
      const stressesIn = rules(piece, context);
      return (state) => resistance(piece, stressesIn(state));
    },
  };
}
