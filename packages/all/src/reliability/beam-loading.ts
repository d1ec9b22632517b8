import { given } from '@timbercodes/calc';
import { type LoadCase, type LoadRules, loads } from '@timbercodes/elements/loads';
import type { Context, Outcome, Prepared, Run, Subject } from '@timbercodes/profile';

/** One variable load case of a beam, acting with the permanent load alone. */
export interface BeamLoading {
  readonly loadCase: LoadCase;
  /** Of bending, under the code's combinations of the two. */
  readonly utilisation: number;
  /** The unfactored moments where their sum governs. One that relieves the other is below 0. */
  readonly permanent: number;
  readonly variable: number;
}

/** The beam's bending check, with these combinations in place of the code's and of its own. */
function bendingUnder(run: Run, prepared: Prepared, combinations: LoadRules['combinations']): Outcome | undefined {
  const context = run.contextOf(prepared);
  const rules = <Rules>(subject: Subject<Rules>): Rules =>
    subject === loads ? { ...context.rules(subject), combinations } : context.rules(subject);
  const element = { ...(prepared.element as object), combinations: undefined };
  const { checks } = prepared.source.kind.evaluate(
    element,
    Object.create(context, { rules: { value: rules } }) as Context,
  );
  return checks.find(({ id, situation }) => id === 'bending' && situation !== 'fire');
}

/** Each variable load case of a beam under one code, found by running the beam with that case alone. */
export function beamLoadings(run: Run, prepared: Prepared): BeamLoading[] {
  const rules = run.contextOf(prepared).rules(loads);
  const variables = new Map<string, LoadCase>();
  bendingUnder(run, prepared, (cases, context) => {
    for (const one of cases) if (one.type !== 'dead') variables.set(one.name, one);
    return rules.combinations(cases, context);
  });
  return [...variables.values()].flatMap((loadCase) => {
    const kept = (cases: readonly LoadCase[]): LoadCase[] =>
      cases.filter(({ name, type }) => type === 'dead' || name === loadCase.name);
    const moment = (onPermanent: number): number =>
      bendingUnder(run, prepared, (cases, context) => {
        const factored = kept(cases).map((one) => ({
          loadCase: one,
          factor: given('gamma', one.type === 'dead' ? onPermanent : 1, 'unfactored'),
        }));
        return [{ cases: factored, duration: rules.durationOf([loadCase], context), clause: 'unfactored' }];
      })?.demand?.value ?? 0;
    const utilisation = bendingUnder(run, prepared, (cases, context) =>
      kept(cases).length > 0 ? rules.combinations(kept(cases), context) : [],
    )?.utilisation.value;
    // The permanent part is the slope of the peak against its factor, wherever on the beam the peak stands.
    const [total, step] = [moment(1), 1e-6];
    const permanent = (moment(1 + step) - total) / step;
    return utilisation ? [{ loadCase, utilisation, permanent, variable: total - permanent }] : [];
  });
}
