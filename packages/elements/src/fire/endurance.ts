import { given, type Term } from '@timbercodes/calc';
import { timeToFailure } from '@timbercodes/fire';
import { type Context, NotChecked, once, type Outcome, type Verdict } from '@timbercodes/profile';
import { UsedUp } from './rules.js';

// Minutes. No building code asks for more.
const horizon = 240;
const ofTime = { unit: 'min', label: 'time in the fire' };

export const fireTime = (minutes: number, path = 'fire.time'): Term => given('t', minutes, path, ofTime);

/** How long a check holds. A lower bound is the end of the method's range, which the check outlasts. */
interface Lifetime {
  readonly minutes: number;
  readonly lowerBound?: true;
}

/** One element's checks in a fire: made at the time that is required, and tried at others to find when each fails. */
export class Endurance {
  /** For the code's rules. What they remark while another time is tried is dropped. */
  readonly context: Context;
  private trying = false;
  private readonly reasons = new Map<string, string>();

  constructor(
    private readonly required: number,
    context: Context,
  ) {
    const whileTrying: Partial<Record<string | symbol, unknown>> = {
      warn() {},
      assume() {},
      skip() {},
      attempt: (_: string, check: () => unknown) => withinRange(check),
    };
    this.context = new Proxy(context, {
      get: (target, key) => {
        const member: unknown = (this.trying && whileTrying[key]) || Reflect.get(target, key);
        return typeof member === 'function' ? member.bind(target) : member;
      },
    });
  }

  /** Runs something at a time other than that of the result; nothing comes of one beyond the method's range. */
  tried<T>(work: () => T): T | undefined {
    const before = this.trying;
    this.trying = true;
    try {
      return withinRange(work);
    } finally {
      this.trying = before;
    }
  }

  /** The verdict at a time or, where nothing is left by then, a failure that says when that came about. */
  verdict(time: Term, clause: string, check: (time: Term) => Verdict): Verdict {
    try {
      return check(time);
    } catch (error) {
      if (!(error instanceof UsedUp)) throw error;
      return { utilisation: error.ratio, clause, reason: this.trying ? error.message : this.reasonFor(error, check) };
    }
  }

  private reasonFor({ message, ratio }: UsedUp, check: (time: Term) => Verdict): string {
    const key = `${message}|${ratio.value}`;
    let reason = this.reasons.get(key);
    if (reason === undefined) {
      // Strength may be lost before the section is, so only the same event counts.
      const happened = (minutes: number): boolean => {
        try {
          this.tried(() => check(fireTime(minutes)));
          return false;
        } catch (error) {
          if (error instanceof UsedUp) return error.message === message;
          throw error;
        }
      };
      const minutes = timeToFailure(happened, this.required) ?? this.required;
      reason = `${message} after ${Math.floor(minutes * 10) / 10} min; ${Number(this.required.toFixed(1))} min are required.`;
      this.reasons.set(key, reason);
    }
    return reason;
  }

  /** The checks at the required time. Each finds its time to failure only when its details are read. */
  checks(checksAt: (time: Term) => readonly Outcome[]): Outcome[] {
    const trials = new Map<number, readonly Outcome[]>();
    const trial = (minutes: number): readonly Outcome[] => {
      if (!trials.has(minutes)) trials.set(minutes, this.tried(() => checksAt(fireTime(minutes))) ?? []);
      return trials.get(minutes) as readonly Outcome[];
    };
    const limit = Math.max(horizon, this.required);

    const lifetimeOf = ({ id, part }: Outcome): Lifetime => {
      const at = (minutes: number): Outcome | undefined =>
        trial(minutes).find((other) => other.id === id && other.part === part);
      const ends = (minutes: number): boolean => {
        this.context.progress('time to failure', Math.min(0.99, minutes / limit));
        const outcome = at(minutes);
        return !outcome || !(outcome.utilisation.value <= 1) || outcome.reason !== undefined;
      };
      const minutes = timeToFailure(ends, limit);
      this.context.progress('time to failure', 1);
      if (minutes === undefined) return { minutes: limit, lowerBound: true };
      return at(minutes + 0.01) ? { minutes } : { minutes, lowerBound: true };
    };

    const outcomes = checksAt(fireTime(this.required));
    // A section that is used up reads no strength. Any that the job lacks is refused now, not when the details are read.
    if (outcomes.some(({ reason }) => reason)) trial(0);
    return outcomes.map((outcome) => {
      const lifetime = once(() => lifetimeOf(outcome));
      const details = {
        ...outcome.details,
        get timeToFailure() {
          return lifetime().minutes;
        },
        get timeToFailureIsLowerBound() {
          return lifetime().lowerBound;
        },
      };
      return { ...outcome, situation: 'fire', details };
    });
  }
}

function withinRange<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof NotChecked) return undefined;
    throw error;
  }
}

/** A result that rests on values from memory must say so. */
export function warnIfUnverified(checks: readonly Verdict[], context: Context, path = 'fire'): void {
  const seen = new Set<Term>();
  const doubtful = (step: Term | number): boolean =>
    typeof step !== 'number' &&
    !seen.has(step) &&
    seen.add(step) &&
    (step.about.unverified === true || step.inputs.some(doubtful));
  if (!checks.some(({ utilisation }) => doubtful(utilisation))) return;
  context.warn(
    'fire-unverified',
    'The checks in fire rest on values that await checking against the standard. Their steps are marked unverified.',
    path,
  );
}
