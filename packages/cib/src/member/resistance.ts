import { assumed, sum, type Term, term } from '@timbercodes/calc';
import {
  type Contact,
  materialValue,
  type Moments,
  type Notch,
  type Resistance,
  type State,
} from '@timbercodes/elements/member';
import { interaction, ratio, type Verdict } from '@timbercodes/profile';
import { modificationFactor } from '../factors/modification.js';
import { bearingFactor } from '../factors/support.js';
import { designStrength, strengthAcrossGrain } from '../strength.js';
import { clauseOf } from '../variant.js';
import { depthFactorOf, lateralStability } from './bending.js';
import { type Buckling, bucklingOf, hasBuckled, magnified, withinSlendernessLimit } from './column.js';
import type { Axis, Design } from './design.js';
import { shearCapacity } from './shear.js';

const ofTension = { unit: 'N', label: 'capacity in tension' };
const ofCompression = { unit: 'N', label: 'capacity in compression' };
const ofBending = { unit: 'N*mm', label: 'capacity in bending' };
const ofBearing = { unit: 'N', label: 'capacity in bearing' };
const ofAxial = { label: 'axial utilisation' };
const ofMoment = { label: 'utilisation in bending' };
const ofUtilisation = { label: 'utilisation' };
const ofSize = { label: 'size factor in tension', role: 'size' } as const;
const tensileSize = /* @__PURE__ */ assumed(
  'k_size_0',
  1,
  'The size factor in tension, which the code announces but never gives, is taken as 1.',
  ofSize,
);

type Strength = 'fm' | 'ft0' | 'fc0' | 'fv';

/** One piece in one state. Each capacity is kept from its first use. */
export class MemberResistance implements Resistance {
  private readonly kmod: Term;
  private readonly strengths: Partial<Record<Strength, Term>> = {};
  private readonly capacities: Partial<Record<Axis | 'tension' | 'compression' | 'shear', Term>> = {};
  private readonly columns: Partial<Record<Axis, Buckling>> = {};

  constructor(
    private readonly design: Design,
    private readonly state: State,
  ) {
    this.kmod = design.context.factor('kmod', modificationFactor(design.edition, state.duration, design.climate));
  }

  private clause(draft: string, survey: string): string {
    return clauseOf(this.design.edition, draft, survey);
  }

  private strength(property: Strength): Term {
    const { piece, gammaM } = this.design;
    return (this.strengths[property] ??= designStrength(materialValue(piece.material, property), this.kmod, gammaM));
  }

  private buckling(axis: Axis): Buckling {
    return (this.columns[axis] ??= bucklingOf(this.design, this.state, axis));
  }

  private inTension(): Term {
    return (this.capacities.tension ??= term(
      'N_t_R',
      ofTension,
    )`${tensileSize} * ${this.strength('ft0')} * ${this.design.piece.netArea}`);
  }

  private inBending(axis: Axis): Term {
    const { design, state } = this;
    const { b, h, Wy, Wz } = design.piece;
    return (this.capacities[axis] ??=
      axis === 'y'
        ? term(
            'M_R_y',
            ofBending,
          )`${depthFactorOf(design, h)} * ${lateralStability(design, state)} * ${this.strength('fm')} * ${Wy}`
        : term('M_R_z', ofBending)`${depthFactorOf(design, b)} * ${this.strength('fm')} * ${Wz}`);
  }

  /** Each moment over its capacity. */
  private shares({ My, Mz }: Moments): Partial<Record<Axis, Term>> {
    const message =
      'The code has no rule for two moments, or for axial force with lateral buckling: the utilisations are added.';
    const y = My && term('m_y', ofMoment)`${My} / ${this.inBending('y')}`;
    const { lateral } = this.state;
    if (
      (My && Mz) ||
      (My && (lateral.effectiveLength || lateral.spacing !== 'continuous' || lateral.heldEdge === 'tension'))
    ) {
      this.design.context.assume('linear-interaction', message);
    }
    return { y, z: Mz && term('m_z', ofMoment)`${Mz} / ${this.inBending('z')}` };
  }

  tension(N: Term): Verdict {
    return ratio(N, this.inTension(), this.clause('5.1.1.1', '8.4.2'));
  }

  compression(N: Term): Verdict {
    const [y, z] = [this.buckling('y'), this.buckling('z')];
    this.capacities.compression ??= term(
      'N_c_R',
      ofCompression,
    )`min(${y.kcol}, ${z.kcol}) * ${this.strength('fc0')} * ${this.design.piece.A}`;
    return withinSlendernessLimit(
      ratio(N, this.capacities.compression, this.clause('5.1.1.7', '8.4.7.4')),
      this.design,
      y,
      z,
    );
  }

  bending(moments: Moments): Verdict {
    const { My, Mz } = moments;
    const clause = this.clause('5.1.1.3', '8.4.4');
    if (!My || !Mz) return ratio((My ?? Mz) as Term, this.inBending(My ? 'y' : 'z'), clause);
    const { y, z } = this.shares(moments);
    return { utilisation: sum('eta', present(y, z), ofUtilisation), demand: My, capacity: this.inBending('y'), clause };
  }

  tensionAndBending(N: Term, moments: Moments): Verdict {
    const { y, z } = this.shares(moments);
    const n = term('n_t', ofAxial)`${N} / ${this.inTension()}`;
    return { utilisation: sum('eta', present(n, y, z), ofUtilisation), clause: this.clause('5.1.1.6', '8.4.7.1') };
  }

  compressionAndBending(N: Term, moments: Moments): Verdict {
    const { piece, context } = this.design;
    const m = this.shares(moments);
    const n = term('n_c', ofAxial)`${N} / (${this.strength('fc0')} * ${piece.A})`;
    const about = (axis: Axis, other: Axis): Term => {
      const [buckling, moment] = [this.buckling(axis), m[axis]];
      const axial = term(`n_${axis}`)`${n} / ${buckling.kcol}`;
      return sum(`eta_${axis}`, present(axial, moment && magnified(moment, buckling, n, axis), m[other]));
    };
    const verdict = interaction([about('y', 'z'), about('z', 'y')], this.clause('5.1.1.7', '8.4.7.4'));
    if (!hasBuckled(this.buckling('y'), n) && !hasBuckled(this.buckling('z'), n)) return verdict;
    const reason = 'The member buckles under its axial force alone.';
    context.warn('buckled', `${reason} Its moment is not magnified, so the combined utilisation is too low.`, 'forces');
    return { ...verdict, reason };
  }

  shear(V: Term, notch?: Notch): Verdict {
    const { design } = this;
    if (notch) return ratio(V, shearCapacity(design, this.strength('fv'), notch), clauseOf(design.edition, '5.1.1.4'));
    return ratio(
      V,
      (this.capacities.shear ??= shearCapacity(design, this.strength('fv'), undefined)),
      this.clause('5.1.1.4', '8.4.5'),
    );
  }

  bearing(
    force: Term,
    { length, width, end, support, toNextLoad = Infinity, toNextSupport = Infinity }: Contact,
  ): Verdict {
    const { edition, piece, gammaM, context } = this.design;
    const fc90d = designStrength(strengthAcrossGrain(edition, piece.material, 'fc90', context), this.kmod, gammaM);
    const computed = bearingFactor(edition, {
      length,
      depth: piece.h,
      end,
      toNextLoad: Math.min(toNextLoad, toNextSupport),
    });
    if (!support && computed.value > 1)
      context.assume('bearing-alone', 'No other load is taken to act within 150 mm of the bearing.', 'bearing');
    const capacity = term('F_R', ofBearing)`${context.factor('kbearing', computed)} * ${fc90d} * ${width} * ${length}`;
    return ratio(force, capacity, this.clause('5.1.1.2', '8.4.3'));
  }
}

const present = (...terms: (Term | undefined)[]): Term[] => terms.filter((one) => one !== undefined);
