import { type Annotation, type Term, term } from '@timbercodes/calc';
import type { Contact, Moments, Notch, Piece, Resistance, State } from '@timbercodes/elements/member';
import { type Context, ratio, type Verdict } from '@timbercodes/profile';
import { bearingAreaFactor } from '../factors/use.js';
import { type Bending, bendingOf } from './bending.js';
import { type Column, columnOf } from './column.js';
import type { DesignValues } from './design-values.js';
import { type Bent, bentBy, compressionWithBending, tensionWithBending } from './interaction.js';
import { within } from './limit.js';
import { notchLimit, shearCapacity } from './shear.js';
import type { Axis } from './wood.js';

const aboutTension: Annotation = { unit: 'N', label: 'tension capacity', clause: 'NDS 3.8.1' };
const aboutBearing: Annotation = { unit: 'N', label: 'bearing capacity', clause: 'NDS 3.10.2' };
const aboutTensileStress: Annotation = { unit: 'MPa', label: 'tensile stress' };
const aboutCompressiveStress: Annotation = { unit: 'MPa', label: 'compressive stress' };

/** The checks of chapter 3 on a piece with these design values. Each capacity is kept from its first use. */
export class MemberResistance implements Resistance {
  private tensile: { readonly strength: Term; readonly capacity: Term } | undefined;
  private knownColumn: Column | undefined;
  private bendingY: Bending | undefined;
  private bendingZ: Bending | undefined;
  private plainShear: Term | undefined;

  constructor(
    private readonly piece: Piece,
    private readonly state: State,
    private readonly values: DesignValues,
    private readonly context: Context,
  ) {}

  private get tie(): { readonly strength: Term; readonly capacity: Term } {
    if (this.tensile) return this.tensile;
    const strength = this.values.tension();
    return (this.tensile = { strength, capacity: term('T_adj', aboutTension)`${strength} * ${this.piece.netArea}` });
  }

  private get column(): Column {
    return (this.knownColumn ??= columnOf(this.piece, this.state, this.values, this.context));
  }

  private about(axis: Axis): Bending {
    const { piece, state, values, context } = this;
    return axis === 'y'
      ? (this.bendingY ??= bendingOf(axis, piece, state, values, context))
      : (this.bendingZ ??= bendingOf(axis, piece, state, values, context));
  }

  private bents({ My, Mz }: Moments): Bent[] {
    const bents = My ? [bentBy(My, this.about('y'))] : [];
    if (Mz) bents.push(bentBy(Mz, this.about('z')));
    return bents;
  }

  tension(N: Term): Verdict {
    return ratio(N, this.tie.capacity, 'NDS 3.8.1');
  }

  compression(N: Term): Verdict {
    const { capacity, limit } = this.column;
    return within(ratio(N, capacity, 'NDS 3.7.1'), limit);
  }

  bending(moments: Moments): Verdict {
    const { My, Mz } = moments;
    const { capacity, limit } = this.about(My ? 'y' : 'z');
    if (My && Mz) return { ...compressionWithBending(undefined, this.bents(moments)), demand: My, capacity };
    return within(ratio((My ?? Mz) as Term, capacity, 'NDS 3.3'), limit);
  }

  tensionAndBending(N: Term, moments: Moments): Verdict {
    const stress = term('f_t', aboutTensileStress)`${N} / ${this.piece.netArea}`;
    const { A, netArea } = this.piece;
    const gross = netArea.value < A.value ? term('f_t_gross', aboutTensileStress)`${N} / ${A}` : stress;
    return tensionWithBending(stress, gross, this.tie.strength, this.bents(moments));
  }

  compressionAndBending(N: Term, moments: Moments): Verdict {
    const stress = term('f_c', aboutCompressiveStress)`${N} / ${this.piece.A}`;
    return compressionWithBending({ column: this.column, stress }, this.bents(moments));
  }

  shear(V: Term, notch?: Notch): Verdict {
    const { piece, values } = this;
    if (!notch) return ratio(V, (this.plainShear ??= shearCapacity(piece, values.shear(false), notch)), 'NDS 3.4.2');
    const capacity = shearCapacity(piece, values.shear(true), notch);
    return within(ratio(V, capacity, 'NDS 3.4.3.2'), notchLimit(piece, notch, values.product));
  }

  bearing(force: Term, { length, width, end, support }: Contact): Verdict {
    if (!end && !support) this.context.assume('bearing-end', 'The bearing is at the end of the member.', 'bearing.end');
    const beyond = support === 'end' ? 0 : (end?.value ?? (support ? Infinity : 0));
    const strength = this.values.bearing(this.context.factor('Cb', bearingAreaFactor(length, beyond)));
    return ratio(force, term('R_adj', aboutBearing)`${strength} * ${width} * ${length}`, 'NDS 3.10.2');
  }
}
