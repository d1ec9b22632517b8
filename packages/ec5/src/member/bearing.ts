import { analysed, assumed, constant, least, tabulated, type Term, term, type Value } from '@timbercodes/calc';
import type { Contact, Piece } from '@timbercodes/elements/member';
import type { MaterialKind } from '@timbercodes/materials';
import { type Context, ratio, type Verdict } from '@timbercodes/profile';
import { memberOptions } from './options.js';
import type { Strengths } from './strengths.js';

const clause = 'EN 1995-1-1 6.1.5';
const inMillimetres = { unit: 'mm' };
const ofFactor = { label: 'bearing factor', clause, role: 'geometry' } as const;
const flush = /* @__PURE__ */ assumed(
  'a',
  0,
  'The member ends flush with its bearing. Give bearing.end for timber beyond it.',
  inMillimetres,
);

/** k_c,90, where the next contact or concentrated load is at least twice the depth away. Contact length in mm. */
export function bearingFactor(
  kind: MaterialKind,
  length: Value,
  support: 'discrete' | 'continuous' = 'discrete',
): Term {
  const row = (value: number, why: string): Term => tabulated('k_c_90', value, why, ofFactor);
  if (kind === 'hardwood' || kind === 'lvl') return row(1, 'hardwood and LVL');
  if (support === 'continuous')
    return kind === 'solid' ? row(1.25, 'solid softwood, continuous support') : row(1.5, 'glulam, continuous support');
  if (kind === 'solid') return row(1.5, 'solid softwood, discrete support');
  return +length <= 400
    ? row(1.75, 'glulam, discrete support up to 400 mm long')
    : row(1, 'glulam, discrete support over 400 mm long');
}

function effectiveLength({ length, end, support }: Contact, clear: number, kind: MaterialKind): Term {
  const most = constant(
    'e_max',
    kind === 'lvl' ? 15 : 30,
    kind === 'lvl' ? 'spread at each side, LVL on edge' : 'spread at each side',
    inMillimetres,
  );
  const about = { unit: 'mm', label: 'spread beyond the contact' };
  const inner =
    clear < 2 * most.value
      ? term(
          'e_1',
          about,
        )`min(${most}, ${length}, ${analysed('l_1', Math.max(0, clear), 'clear distance to the next contact or point load', inMillimetres)} / 2)`
      : least('e_1', [most, length], about);
  // At an inner support the nearest neighbour may stand on either side, so it limits both.
  const outer = least('e_2', support === 'inner' && end ? [inner, end] : [most, length, end ?? flush], about);
  return term('l_c_ef', { unit: 'mm', label: 'effective contact length', clause })`${length} + ${inner} + ${outer}`;
}

export function bearing(
  force: Term,
  contact: Contact,
  { material, h }: Piece,
  strengths: Strengths,
  context: Context,
): Verdict {
  const { toNextSupport = Infinity, toNextLoad = Infinity } = contact;
  const clear = Math.min(toNextSupport, toNextLoad);
  const support = context.options(memberOptions).support;
  const raised = bearingFactor(material.kind, contact.length, support);
  const crowded = clear < 2 * h.value && raised.value > 1;
  if (crowded && toNextLoad < 2 * h.value) {
    context.warn(
      'load-near-bearing',
      'A point load stands within twice the depth of a support, so k_c,90 is taken as 1 there.',
      'bearing',
    );
  }
  if (!contact.support && raised.value > 1) {
    const message = `The bearing is taken as a ${support ?? 'discrete'} support, with no other contact or point load within twice the depth.`;
    context.assume('bearing-support', message, 'bearing');
  }
  const kc90 = context.factor(
    'kc90',
    crowded ? constant('k_c_90', 1, 'another contact or point load within 2 h', ofFactor) : raised,
  );
  const length = effectiveLength(contact, clear, material.kind);
  const capacity = term('F_Rd', {
    unit: 'N',
    label: 'bearing capacity',
  })`${kc90} * ${strengths.design('fc90', 'f_c_90_d')} * ${contact.width} * ${length}`;
  return ratio(force, capacity, clause);
}
