import { inFire } from '@timbercodes/elements/fire';
import {
  type Member,
  members,
  type Notch,
  notchOf,
  pieceOf,
  type Piece,
  type Resistance,
  type State,
  stateOf,
} from '@timbercodes/elements/member';
import {
  type Context,
  type JobElement,
  NotChecked,
  type Note,
  pathOf,
  prepare,
  type Prepared,
  type Run,
} from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import type { Duration } from './durations.js';

/** What a member can carry under one code, cold or in a fire. */
export interface Capacities {
  readonly notch: Notch | undefined;
  /** The share of each force that acts: a fire's `loadRatio`. */
  readonly share: number | undefined;
  /** Worked out once for each duration and sense of the moment. */
  resistance(duration: Duration, hogging: boolean): Resistance;
}

export function capacitiesOf(
  element: Member,
  piece: Piece,
  resist: (state: State) => Resistance,
  context: Context,
  { share, symmetric = false }: { readonly share?: number | undefined; readonly symmetric?: boolean | undefined },
): Capacities {
  const state = stateOf(element);
  const kept: Resistance[] = [];
  return {
    notch: element.notch && notchOf(element.notch, piece, context),
    share,
    resistance: ({ index, word = state.duration }, hogging) =>
      (kept[2 * index + Number(hogging && !symmetric)] ??= resist({ ...state, duration: word, hogging })),
  };
}

/** Nothing, with the reason in the context, where the code has no rules for the member. */
export function coldCapacities(element: Member, piece: Piece, context: Context): Capacities | undefined {
  return context.attempt('member', () => {
    const rules = context.rules(members);
    return capacitiesOf(element, piece, rules.design(piece, context), context, { symmetric: rules.symmetric });
  });
}

/** Capacities on which rows are tried, and what the code warns of meanwhile. */
export interface Trials {
  normal?: Capacities | undefined;
  fire?: Capacities | undefined;
  readonly warnings: readonly Note[];
}

/** A `member` element as one code reads it. */
export class Design {
  /** Once set, no more rows are checked. */
  refusal: InputError | undefined = undefined;
  readonly prepared?: Prepared<Member>;
  /** Its forces are those of a fire, and it is not checked cold. */
  readonly fireOnly: boolean = false;
  /** What its rules promise; see `MemberRules`. Those for a fire promise neither. */
  readonly symmetric: boolean = false;
  readonly monotonic: boolean = false;

  constructor(
    readonly run: Run,
    source: JobElement,
  ) {
    try {
      this.prepared = prepare(run.job, source, run.profile) as Prepared<Member>;
      const { fire } = this.prepared.element;
      this.fireOnly = fire !== undefined && fire.loadRatio === undefined;
      const context = run.contextOf(this.prepared);
      const rules = !fire && context.covers(members) ? context.rules(members) : undefined;
      this.symmetric = rules?.symmetric ?? false;
      this.monotonic = rules?.monotonic ?? false;
    } catch (error) {
      this.refuse(error);
    }
  }

  /** Nothing if the code refuses the element. */
  trials(): Trials | undefined {
    if (this.refusal || !this.prepared) return undefined;
    const { element } = this.prepared;
    const context = this.run.contextOf(this.prepared);
    const trials: Trials = { warnings: context.warnings };
    try {
      const piece = pieceOf(element, context);
      if (!this.fireOnly) trials.normal = coldCapacities(element, piece, context);
      if (element.fire)
        inFire(piece, element.fire, context, (resist) => {
          trials.fire ??= capacitiesOf(element, piece, resist, context, { share: element.fire?.loadRatio });
          return [];
        });
    } catch (error) {
      if (!(error instanceof NotChecked)) this.refuse(error);
    }
    return this.refusal ? undefined : trials;
  }

  /** Records the code's refusal, with paths from the top of the job. One of a row's duration points to where that came from. */
  refuse(error: unknown, duration?: Duration): InputError {
    if (!(error instanceof InputError)) throw error;
    const { prepared } = this;
    return (this.refusal ??= new InputError(
      error.issues.map(({ path, message }) => {
        const ofRow =
          path === 'duration' && duration && (duration.word !== undefined || prepared?.element.duration === undefined);
        return ofRow ? duration.fault(message) : { path: prepared ? pathOf(prepared, path) : path, message };
      }),
    ));
  }
}
