import { type Term, term } from '@timbercodes/calc';
import type { Contact, Moments, Notch, Piece, Resistance, State } from '@timbercodes/elements/member';
import { type Context, interaction, ratio, type Verdict } from '@timbercodes/profile';
import type { Annex } from '../annex.js';
import { bearing } from './bearing.js';
import { type Buckling, bucklingAcross } from './column.js';
import { type BendingRatios, biaxialBending, withCompression, withTension } from './interaction.js';
import { type LateralBuckling, lateralBuckling } from './lateral-buckling.js';
import { notchedShear, shearCapacity } from './shear.js';
import { bendingStrengthY, bendingStrengthZ, type Strengths, tensileStrength } from './strengths.js';

const ofMoment = { label: 'moment over the capacity of the section' };
const ofAxial = { label: 'axial force over the capacity of the section' };

const about = {
  tension: { unit: 'N', label: 'tensile capacity' },
  squash: { unit: 'N', label: 'capacity of the section in compression' },
  buckling: { unit: 'N', label: 'buckling capacity' },
  section: { unit: 'N*mm', label: 'capacity of the section in bending' },
  bending: { unit: 'N*mm', label: 'bending capacity' },
};

/** What has been worked out so far. */
interface Kept {
  tension?: Term;
  squash?: Term;
  compression?: Term;
  aboutY?: Term;
  aboutZ?: Term;
  bending?: Term;
  shear?: Term;
}

/** What has been worked out of its stability. In the cold that is the same for every duration. */
export interface Stability {
  y?: Buckling;
  z?: Buckling;
  lateral?: LateralBuckling;
}

/** The checks of sections 6.1 to 6.5 for a piece in one state, on whichever strengths it is given. */
export class MemberResistance implements Resistance {
  private readonly kept: Kept = {};

  constructor(
    private readonly piece: Piece,
    private readonly state: State,
    private readonly strengths: Strengths,
    private readonly annex: Annex,
    private readonly context: Context,
    private readonly stability: Stability = {},
  ) {}

  private get tensile(): Term {
    return (this.kept.tension ??= term(
      'N_t_Rd',
      about.tension,
    )`${tensileStrength(this.strengths, this.state, this.context)} * ${this.piece.netArea}`);
  }

  private get squash(): Term {
    return (this.kept.squash ??= term(
      'N_c_Rd',
      about.squash,
    )`${this.strengths.design('fc0', 'f_c_0_d')} * ${this.piece.A}`);
  }

  private get aboutY(): Term {
    return (this.kept.aboutY ??= term(
      'M_y_Rd',
      about.section,
    )`${bendingStrengthY(this.strengths, this.context)} * ${this.piece.Wy}`);
  }

  private get aboutZ(): Term {
    const { piece, state, context } = this;
    if (
      !this.kept.aboutZ &&
      piece.b.value > 2 * piece.h.value &&
      (state.lateral.effectiveLength || state.lateral.spacing !== 'continuous')
    ) {
      context.warn(
        'strong-axis-z',
        'Mz bends the strong axis, and lateral buckling is checked only for My. Exchange b and h.',
        'section',
      );
    }
    return (this.kept.aboutZ ??= term(
      'M_z_Rd',
      about.section,
    )`${bendingStrengthZ(this.strengths, context)} * ${piece.Wz}`);
  }

  private get y(): Buckling {
    return (this.stability.y ??= bucklingAcross(this.piece.h, this.state.lengthY, 'y', this.strengths, this.context));
  }

  private get z(): Buckling {
    return (this.stability.z ??= bucklingAcross(this.piece.b, this.state.lengthZ, 'z', this.strengths, this.context));
  }

  private get lateral(): LateralBuckling {
    return (this.stability.lateral ??= lateralBuckling(
      this.piece,
      this.state,
      this.strengths,
      this.annex,
      this.context,
    ));
  }

  private ratios({ My, Mz }: Moments): BendingRatios {
    return {
      my: My && term('m_y', ofMoment)`${My} / ${this.aboutY}`,
      mz: Mz && term('m_z', ofMoment)`${Mz} / ${this.aboutZ}`,
    };
  }

  private remarkOnBiaxialBuckling(): void {
    const { piece, annex, context } = this;
    if (!annex.biaxialBuckling) {
      context.assume(
        'biaxial-buckling',
        "Eurocode 5 has no rule for lateral buckling together with Mz: the German annex's two expressions are used.",
      );
    }
    if (piece.h.value > 4 * piece.b.value) {
      context.warn(
        'biaxial-buckling',
        'The expressions for lateral buckling together with Mz are meant for a depth of at most 4 times the breadth.',
        'section',
      );
    }
  }

  tension(N: Term): Verdict {
    return ratio(N, this.tensile, 'EN 1995-1-1 6.1.2');
  }

  compression(N: Term): Verdict {
    this.kept.compression ??= term('N_b_Rd', about.buckling)`min(${this.y.kc}, ${this.z.kc}) * ${this.squash}`;
    return ratio(N, this.kept.compression, this.y.stocky && this.z.stocky ? 'EN 1995-1-1 6.1.4' : 'EN 1995-1-1 6.3.2');
  }

  bending(moments: Moments): Verdict {
    const { My, Mz } = moments;
    if (!My) return ratio(Mz as Term, this.aboutZ, 'EN 1995-1-1 6.1.6');
    const { kcrit, free } = this.lateral;
    const capacity = (this.kept.bending ??= term('M_Rd', about.bending)`${kcrit} * ${this.aboutY}`);
    const clause = free ? 'EN 1995-1-1 6.1.6, 6.3.3' : 'EN 1995-1-1 6.1.6';
    if (!Mz) return ratio(My, capacity, clause);
    if (kcrit.value < 1) this.remarkOnBiaxialBuckling();
    const { my, mz } = this.ratios(moments) as Required<BendingRatios>;
    const { utilisation } = interaction(biaxialBending(my, mz, kcrit), clause);
    return { utilisation, demand: My, capacity, clause };
  }

  tensionAndBending(N: Term, moments: Moments): Verdict {
    return interaction(
      [withTension(term('n_t', ofAxial)`${N} / ${this.tensile}`, this.ratios(moments))],
      'EN 1995-1-1 6.2.3',
    );
  }

  compressionAndBending(N: Term, moments: Moments): Verdict {
    const { y, z } = this;
    const { effectiveLength, heldEdge } = this.state.lateral;
    // Without My, a free length that is not known is no reason to leave the check undone.
    const known = moments.My ?? effectiveLength ?? this.state.span ?? heldEdge === 'compression';
    const kcrit = known && this.lateral.free ? this.lateral.kcrit : undefined;
    const stocky = y.stocky && z.stocky && y.kc.value >= 1 && z.kc.value >= 1;
    const expressions = withCompression(term('n_c', ofAxial)`${N} / ${this.squash}`, this.ratios(moments), {
      kcy: y.kc,
      kcz: z.kc,
      stocky,
      kcrit,
    });
    const clause = stocky ? 'EN 1995-1-1 6.2.4' : 'EN 1995-1-1 6.3.2';
    return interaction(expressions, kcrit ? `${clause}, 6.3.3` : clause);
  }

  shear(V: Term, notch?: Notch): Verdict {
    const { piece, strengths, annex, context } = this;
    if (notch) return notchedShear(V, notch, piece, strengths, annex, context);
    return ratio(V, (this.kept.shear ??= shearCapacity(piece, strengths, annex, context)), 'EN 1995-1-1 6.1.7');
  }

  bearing(force: Term, contact: Contact): Verdict {
    return bearing(force, contact, this.piece, this.strengths, this.context);
  }
}
