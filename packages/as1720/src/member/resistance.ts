import { type Term, term } from '@timbercodes/calc';
import type { Contact, Moments, Notch, Resistance, State } from '@timbercodes/elements/member';
import { chooseWord, interaction, ratio, type Verdict } from '@timbercodes/profile';
import { bearingFactor } from '../factors/bearing.js';
import { durationFactor, durations } from '../factors/duration.js';
import { speciesStrength } from '../species.js';
import { type Axis, bendingCapacity, lateralStability } from './bending.js';
import { compressionCapacity, majorAxis } from './compression.js';
import { type Design, tensileStrength } from './design.js';
import { notchedShear, shearCapacity, shearClause } from './shear.js';

const ofTension = { unit: 'N', label: 'design capacity in tension', clause: 'AS 1720.1 3.4.1' };
const ofCompression = { unit: 'N', label: 'design capacity in compression', clause: 'AS 1720.1 3.3.1' };
const ofBearing = { unit: 'N', label: 'design capacity in bearing', clause: 'AS 1720.1 3.2.6.1' };
const ofMoment = { label: 'utilisation in bending' };
const ofBiaxial = { label: 'utilisation', clause: 'AS 1720.1 3.2.1.2' };
const aboutMinor = { label: 'with buckling about the minor axis', clause: 'AS 1720.1 Eq. 3.5(1)' };
const aboutMajor = { label: 'with buckling about the major axis', clause: 'AS 1720.1 Eq. 3.5(2)' };
const atTensionEdge = { label: 'at the tension edge', clause: 'AS 1720.1 Eq. 3.5(3)' };
const atCompressionEdge = { label: 'at the compression edge', clause: 'AS 1720.1 Eq. 3.5(4)' };

/** One piece in one state. Each capacity is kept from its first use. */
export class MemberResistance implements Resistance {
  private readonly k1: Term;
  private readonly k12: Partial<Record<Axis, Term>> = {};
  private readonly Md: Partial<Record<Axis, Term>> = {};
  private readonly Ndc: Partial<Record<Axis | 'least', Term>> = {};
  private Ndt: Term | undefined;
  private Vd: Term | undefined;
  private notched: { readonly notch: Notch; readonly check: (V: Term) => Verdict } | undefined;

  constructor(
    private readonly design: Design,
    private readonly state: State,
  ) {
    this.k1 = design.context.factor('k1', durationFactor(chooseWord(state.duration, durations, 'duration')));
  }

  private stability(axis: Axis): Term {
    return (this.k12[axis] ??= lateralStability(this.design, this.state, axis));
  }

  private inBending(axis: Axis): Term {
    return (this.Md[axis] ??= bendingCapacity(this.design, this.state, axis, this.k1, this.stability(axis)));
  }

  private inCompression(axis: Axis): Term {
    return (this.Ndc[axis] ??= compressionCapacity(this.design, this.state, axis, this.k1));
  }

  private inTension(): Term {
    const { design, k1 } = this;
    const { piece, phi, k4Along, k6 } = design;
    return (this.Ndt ??= term(
      'N_d_t',
      ofTension,
    )`${phi} * ${k1} * ${k4Along} * ${k6} * ${tensileStrength(design)} * ${piece.netArea}`);
  }

  /** A moment over its capacity; nothing where there is no moment about this axis. */
  private share({ My, Mz }: Moments, axis: Axis): Term | undefined {
    const M = axis === 'y' ? My : Mz;
    return M && term(axis === 'y' ? 'm_y' : 'm_z', ofMoment)`${M} / ${this.inBending(axis)}`;
  }

  tension(N: Term): Verdict {
    return ratio(N, this.inTension(), ofTension.clause);
  }

  compression(N: Term): Verdict {
    this.Ndc.least ??= term('N_d_c', ofCompression)`min(${this.inCompression('y')}, ${this.inCompression('z')})`;
    return ratio(N, this.Ndc.least, ofCompression.clause);
  }

  bending({ My, Mz }: Moments): Verdict {
    if (!My || !Mz) return ratio((My ?? Mz) as Term, this.inBending(My ? 'y' : 'z'), 'AS 1720.1 3.2.1.1');
    const capacity = this.inBending('y');
    const utilisation = term('eta', ofBiaxial)`${My} / ${capacity} + ${Mz} / ${this.inBending('z')}`;
    return { utilisation, demand: My, capacity, clause: ofBiaxial.clause };
  }

  compressionAndBending(N: Term, moments: Moments): Verdict {
    const major = majorAxis(this.design);
    const minor = major === 'y' ? 'z' : 'y';
    const [mx, my] = [this.share(moments, major), this.share(moments, minor)];
    const [Nx, Ny] = [this.inCompression(major), this.inCompression(minor)];
    const [first, second] = [term('eta_1', aboutMinor), term('eta_2', aboutMajor)];
    if (mx && my) {
      const expressions = [first`${mx}^2 + ${my} + ${N} / ${Ny}`, second`${mx} + ${my}^2 + ${N} / ${Nx}`];
      return interaction(expressions, 'AS 1720.1 3.5.1, Appendix E');
    }
    // The square goes with buckling about the other axis than that of the moment.
    const m = (mx ?? my) as Term;
    const squared = (mx ? first : second)`${m}^2 + ${N} / ${mx ? Ny : Nx}`;
    const linear = (mx ? second : first)`${m} + ${N} / ${mx ? Nx : Ny}`;
    return interaction(
      mx ? [squared, linear] : [linear, squared],
      mx ? 'AS 1720.1 3.5.1' : 'AS 1720.1 3.5.1, Appendix E',
    );
  }

  tensionAndBending(N: Term, moments: Moments): Verdict {
    const { piece, context } = this.design;
    const major = majorAxis(this.design);
    const [mx, my] = [this.share(moments, major), this.share(moments, major === 'y' ? 'z' : 'y')];
    const Nd = this.inTension();
    const clause = 'AS 1720.1 3.5.2';
    if (my) {
      const message =
        'The rule for tension with bending about the minor axis is unverified. Check it against AS 1720.1 Appendix E.';
      context.warn('unverified-biaxial-tension', message, 'forces');
    }
    const first = term('eta_1', my ? { ...atTensionEdge, unverified: true } : atTensionEdge);
    if (!mx) return interaction([first`${my as Term} + ${N} / ${Nd}`], clause);
    const [k12, Md, Z] = [this.stability(major), this.inBending(major), major === 'y' ? piece.Wy : piece.Wz];
    const second = term('eta_2', atCompressionEdge);
    const expressions = my
      ? [first`${k12} * ${mx} + ${my} + ${N} / ${Nd}`, second`${mx} + ${my} - ${Z} / ${piece.A} * ${N} / ${Md}`]
      : [first`${k12} * ${mx} + ${N} / ${Nd}`, second`${mx} - ${Z} / ${piece.A} * ${N} / ${Md}`];
    return interaction(expressions, clause);
  }

  shear(V: Term, notch?: Notch): Verdict {
    const { design, state, k1 } = this;
    if (!notch) return ratio(V, (this.Vd ??= shearCapacity(design, k1, design.piece.A)), shearClause);
    if (this.notched?.notch !== notch)
      this.notched = { notch, check: notchedShear(design, state, notch, k1, this.stability('y')) };
    return this.notched.check(V);
  }

  bearing(force: Term, { length, width, end }: Contact): Verdict {
    const { timber, context, phi, k4, k6 } = this.design;
    const fp = speciesStrength(timber, 'fp', context);
    const k7 = context.factor('k7', bearingFactor(length, end));
    const capacity = term(
      'N_d_p',
      ofBearing,
    )`${phi} * ${this.k1} * ${k4} * ${k6} * ${k7} * ${fp} * ${width} * ${length}`;
    return ratio(force, capacity, ofBearing.clause);
  }
}
