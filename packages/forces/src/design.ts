import {
  type Member,
  members,
  type Notch,
  notchOf,
  type Piece,
  pieceOf,
  type Resistance,
  stateOf,
} from '@timbercodes/elements/member';
import {
  type Context,
  type JobElement,
  NotChecked,
  pathOf,
  prepare,
  type Prepared,
  type Run,
} from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import type { Duration } from './durations.js';

/** What a member can carry under one code. */
export interface Capacities {
  readonly piece?: Piece;
  readonly notch?: Notch;
  /** Worked out once for each duration and sense of the moment. Throws `NotChecked` where the code has none. */
  resistance(duration: Duration, hogging: boolean): Resistance;
}

export function capacitiesOf(element: Member, context: Context): Capacities {
  try {
    const piece = pieceOf(element, context);
    const notch = element.notch && notchOf(element.notch, piece, context);
    const resistanceIn = context.rules(members).design(piece, context);
    const state = stateOf(element);
    const kept: Resistance[] = [];
    const resistance = ({ index, word = state.duration }: Duration, hogging: boolean): Resistance =>
      (kept[2 * index + Number(hogging)] ??= resistanceIn({ ...state, duration: word, hogging }));
    return { piece, notch, resistance };
  } catch (error) {
    if (!(error instanceof NotChecked)) throw error;
    return {
      resistance() {
        throw error;
      },
    };
  }
}

/** A `member` element as one code reads it. */
export class Design {
  /** Once set, no more rows are checked. */
  refusal: InputError | undefined = undefined;
  readonly prepared?: Prepared<Member>;

  constructor(
    readonly run: Run,
    source: JobElement,
  ) {
    try {
      this.prepared = prepare(run.job, source, run.profile) as Prepared<Member>;
    } catch (error) {
      this.refuse(error);
    }
  }

  /** Capacities for a search, whose remarks go nowhere; nothing if the code refuses the element. */
  trial(): Capacities | undefined {
    try {
      return this.refusal || !this.prepared
        ? undefined
        : capacitiesOf(this.prepared.element, this.run.contextOf(this.prepared));
    } catch (error) {
      this.refuse(error);
      return undefined;
    }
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
