import { constant, given, type Term, term } from '@timbercodes/calc';
import { type Context, field, type Field, materialField, NotChecked, once, type Verdict } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { loads } from '../loads/rules.js';
import { sectionField } from '../member/fields.js';
import {
  fullyRestrained,
  members,
  type Piece,
  type PieceFields,
  pieceOf,
  type Resistance,
  sectionOf,
  type State,
} from '../member/index.js';

/** A rectangular timber part. */
export type TimberFields = Pick<PieceFields, 'material' | 'section'>;

export const timberField = (about: string): Field<TimberFields> =>
  field.described(about, field.object<TimberFields>({ material: materialField(), section: sectionField() }));

/** A timber part under the code's rules for straight members. */
export interface Timber {
  readonly piece: Piece;
  readonly E: Term;
  readonly G: () => Term;
  /** Judges a unit force; faults are reported at the part's own fields. */
  verdict(state: Partial<State>, ask: (resistance: Resistance) => Verdict): Verdict & { readonly capacity: Term };
}

function within<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!path || !(error instanceof InputError)) throw error;
    const moved = (at: string): string => (/^(material|section)\b/.test(at) ? `${path}.${at}` : at);
    throw new InputError(error.issues.map((issue) => ({ ...issue, path: moved(issue.path) })));
  }
}

export function timberOf(fields: PieceFields, name: string, path: string, context: Context): Timber {
  return within(path, () => {
    const plain = pieceOf(fields, context);
    const side = (key: 'b' | 'h'): Term =>
      given(`${key}_${name}`, fields.section[key], `${path}.section.${key}`, plain[key].about);
    const piece = path ? { ...plain, ...sectionOf(side('b'), side('h')) } : plain;
    const { E, G } = context.rules(loads).stiffness(piece, context);
    const resist = once(() => context.rules(members).design(piece, context));
    return {
      piece,
      E: name ? E.named(`E_${name}`) : E,
      G: () => within(path, G),
      verdict: (state, ask) =>
        within(path, () => {
          const { capacity, ...rest } = ask(
            resist()({ duration: undefined, hogging: false, lateral: fullyRestrained, ...state }),
          );
          if (!capacity) throw new NotChecked('The code gives no capacity for this part.', path);
          return { ...rest, capacity };
        }),
    };
  });
}

export const unitForce: Term = /* @__PURE__ */ constant('F', 1, 'a unit force', { unit: 'N' });
const unitMoment = /* @__PURE__ */ constant('M', 1, 'a unit moment', { unit: 'N*mm' });

const ofStrength = (label: string) => ({ unit: 'MPa', label });

/** The design stress that a part bears, with all that the code takes off: size, cracks, buckling. */
export function stressLimit(
  timber: Timber,
  action: 'bending' | 'tension' | 'compression' | 'shear',
  state: Partial<State>,
): { readonly limit: Term; readonly verdict: Verdict } {
  const { A, Wy } = timber.piece;
  const verdict = timber.verdict(state, (one) =>
    action === 'bending' ? one.bending({ My: unitMoment }) : one[action](unitForce),
  );
  const alone = verdict.capacity.with({ label: 'capacity of the part alone' }, `${verdict.capacity.symbol}_part`);
  const limit =
    action === 'bending'
      ? term('f_m_lim', ofStrength('limit on bending stress'))`${alone} / ${Wy}`
      : action === 'shear'
        ? term('f_v_lim', ofStrength('limit on shear stress'))`1.5 * ${alone} / ${A}`
        : term(`f_${action[0]}_lim`, ofStrength(`limit on stress in ${action}`))`${alone} / ${A}`;
  return { limit, verdict };
}
