import { analysed, constant, type Term } from '@timbercodes/calc';
import type { Context, Evaluation } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { type ActingCase, definitionOf, type LoadCaseDefinitions, loadCaseOf } from './load-cases.js';
import type { Peak, Sense } from './peak.js';
import type { Factored } from './rules.js';

/** What one unfactored case puts on a support, in N, downward. The two differ where the case is patterned. */
export interface CaseReaction {
  readonly loadCase: ActingCase;
  readonly max: number;
  readonly min: number;
}

export interface SupportReactions {
  readonly name: string;
  readonly cases: readonly CaseReaction[];
  /** Whether the support also takes a horizontal force. */
  readonly thrust: boolean;
}

/** The evaluation of an element whose reactions may load another. */
export interface Supported extends Evaluation {
  readonly reactions: () => readonly SupportReactions[];
  readonly spacing?: Term;
}

/** A support's reaction under a sum of cases; sense 1 presses it. */
export type ReactionOf = (cases: readonly Factored[], sense: Sense) => Peak;

const unity = /* @__PURE__ */ constant('gamma', 1, 'unfactored');

export const unfactored = (loadCase: ActingCase): Factored[] => [{ loadCase, factor: unity }];

export function caseReactions(cases: readonly ActingCase[], reactionOf: ReactionOf): CaseReaction[] {
  return cases.map((loadCase) => {
    const sum = unfactored(loadCase);
    return { loadCase, max: reactionOf(sum, 1).size + 0, min: 0 - reactionOf(sum, -1).size };
  });
}

/** One case of another element's reaction. Of a patterned case, `source` tells apart forces that may each be absent. */
interface CarriedForce {
  readonly loadCase: ActingCase;
  readonly force: Term;
  readonly source: string;
}

/** The load that `reaction` and `support` name, case by case. A case keeps its definition unless this element has its own. */
export function carriedForces(
  { reaction: id, support: name }: { readonly reaction: string; readonly support?: string },
  definitions: LoadCaseDefinitions | undefined,
  path: string,
  context: Context,
): { readonly forces: CarriedForce[]; readonly spacing?: Term } {
  const other: Partial<Supported> = context.element(id, `${path}.reaction`);
  if (!other.reactions) {
    throw new InputError(`${path}.reaction`, `Element "${id}" has no reactions by load case. Name a beam or a column.`);
  }
  const supports = other.reactions();
  const support =
    name === undefined
      ? supports.find((_, __, [first]) => supports.every((one) => equalReactions(one, first ?? one)))
      : supports.find((one) => one.name.toLowerCase() === name.toLowerCase());
  if (!support) {
    const fault = name === undefined ? `The reactions of "${id}" differ` : `"${id}" has no support "${name}"`;
    throw new InputError(`${path}.support`, `${fault}. Give one of ${supports.map((one) => one.name).join(', ')}.`);
  }
  if (support.thrust) {
    context.warn(
      'thrust-not-carried',
      `"${id}" also pushes sideways at ${support.name}. Only its vertical reaction is carried here.`,
      path,
    );
  }

  const forces = support.cases.flatMap(({ loadCase: theirs, max, min }) => {
    const own = definitionOf(theirs.name, definitions);
    const loadCase = own ? loadCaseOf(theirs.name, { [theirs.name]: { type: theirs.type, ...own } }, path) : theirs;
    if (theirs.patterned && !loadCase.patterned && min < 0 && max > 0) {
      throw new InputError(
        path,
        `"${theirs.name}" is patterned on "${id}" and may press or lift here, so it must stay patterned.`,
      );
    }
    const carried = (size: number, what: string): CarriedForce[] => {
      const source = `${what} of ${id} at ${support.name}`;
      const force = analysed(`R_${loadCase.name}_in`, size, `${source}, ${loadCase.name}`, { unit: 'N' });
      return Math.abs(size) > 1e-6 ? [{ loadCase, force, source: `${source} (${path})` }] : [];
    };
    return theirs.patterned ? [...carried(max, 'reaction'), ...carried(min, 'uplift')] : carried(max, 'reaction');
  });
  return { forces, spacing: other.spacing };
}

function equalReactions(a: SupportReactions, b: SupportReactions): boolean {
  const near = (x: number, y = 0): boolean => Math.abs(x - y) <= 1e-6 * (1 + Math.abs(x));
  return a.cases.every(({ max, min }, index) => near(max, b.cases[index]?.max) && near(min, b.cases[index]?.min));
}
