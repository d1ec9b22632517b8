import { given, type Term, term } from '@timbercodes/calc';
import { anchorageModulus, anchorageStrength, plateResistances } from '@timbercodes/connections/nail-plates';
import { type NailPlate, nailPlates } from '@timbercodes/elements/nail-plate';
import { type Context, cover, type Coverage, interaction, type Outcome } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { annexOptions } from '../annex-options.js';
import { durationOf, modificationFactor, serviceClassOf } from '../duration.js';
import { annexCell, type Cell, cellTerm } from '../annex.js';
import type { Variant } from '../variant.js';

const clause = 'EN 1995-1-1 8.8.5';
const ofSum = { label: 'interaction', clause, unverified: true };

/** The forces on one of the two plates, and a reader of the entry's other fields. */
function entryAt<Entry extends { F: number; M?: number }>(
  entry: Entry,
  path: string,
): { F: Term; M: Term; read: (key: keyof Entry & string, unit: string) => Term } {
  const read = (key: keyof Entry & string, unit: string): Term =>
    given(key, Number(entry[key] ?? 0), `${path}.${key}`, { unit });
  const F = term('F_1', { unit: 'N', label: 'force on one plate' })`${read('F', 'N')} / 2`;
  return { F, M: term('M_1', { unit: 'N*mm', label: 'moment on one plate' })`abs(${read('M', 'N*mm')}) / 2`, read };
}

function plateFactor(of: 'anchorage' | 'steel', annex: Variant, context: Context): Term {
  const factor = (cell: Cell<number>): Term =>
    context.factor('gammaM', cellTerm('gamma_M', cell, { label: 'partial factor', role: 'safety' }));
  if (annex.nailPlates)
    return factor({ value: annex.nailPlates[of], source: `national annex, ${annex.name}`, unverified: false });
  const usual = { value: 1.25, source: 'Table 2.3', unverified: false };
  const ofConnections = annexCell(annex, 'gammaM.connections', ({ gammaM }) => gammaM?.connections, context);
  if (!annex.id && !ofConnections.source.startsWith('options')) return factor(usual);
  if (!context.overrides('gammaM')) {
    const message =
      "The annex's partial factor for plates is not held: the greater of 1.25 and that for connections is taken.";
    context.assume('plate-gamma', message, 'factors.gammaM');
  }
  return factor(ofConnections.value > usual.value ? ofConnections : usual);
}

function plateChecks(
  { plate, service, duration, anchorages, lines }: NailPlate,
  annex: Variant,
  context: Context,
): Outcome[] {
  const kmod = context.factor('kmod', modificationFactor(serviceClassOf(service), durationOf(duration)));
  const [gammaM, ofSteel] = [plateFactor('anchorage', annex, context), plateFactor('steel', annex, context)];
  const anchored = anchorages.map((entry, index): Outcome => {
    const { F, M, read } = entryAt(entry, `anchorages[${index}]`);
    const [area, alpha] = [read('area', 'mm2').named('A_ef'), read('alpha', 'rad')];
    const folded = term('alpha_a', { unit: 'rad' })`acos(abs(cos(${alpha})))`;
    const strength = anchorageStrength(plate, folded, read('beta', 'rad'));
    if (strength.value <= 0)
      throw new InputError('plate', 'gives an anchorage strength of zero or less. Check k1 and k2.');
    const design = (symbol: string, of: Term): Term => term(symbol, { unit: 'MPa' })`${kmod} * ${of} / ${gammaM}`;
    const along = design('f_a00_d', given('f_a00', plate.fa00, 'plate.fa00', { unit: 'MPa' }));
    const modulus = anchorageModulus(area, read('height', 'mm').named('h_ef'));
    const sum = term(
      'eta',
      ofSum,
    )`(${F} / (${area} * ${design('f_a_d', strength)}))^2 + (${M} / (${modulus} * ${along}))^2`;
    return { id: 'anchorage', part: `member ${index + 1}`, ...interaction([sum], clause) };
  });
  const cut = lines.map((entry, index): Outcome => {
    const { F, M, read } = entryAt(entry, `lines[${index}]`);
    const [l, alpha, gamma] = [read('length', 'mm').named('l'), read('alpha', 'rad'), read('gamma', 'rad')];
    const couple = term('F_M', { unit: 'N', label: 'force from the moment' })`2 * ${M} / ${l}`;
    const signs = M.value > 0 ? [1, -1] : [1];
    const sums = signs.flatMap((x) =>
      signs.map((y) => {
        const Fx = term('F_x', { unit: 'N' })`${F} * cos(${alpha}) + ${2 * x} * ${couple} * sin(${gamma})`;
        const Fy = term('F_y', { unit: 'N' })`${F} * sin(${alpha}) + ${2 * y} * ${couple} * cos(${gamma})`;
        const R = plateResistances(plate, l, gamma, { x: Fx.value > 1e-6, y: Fy.value > 1e-6 });
        return term('eta', ofSum)`(${ofSteel} * ${Fx} / ${R.x})^2 + (${ofSteel} * ${Fy} / ${R.y})^2`;
      }),
    );
    return {
      id: 'plate',
      part: `line ${index + 1}`,
      utilisation: sums.reduce((a, b) => (b.value > a.value ? b : a)),
      clause,
    };
  });
  context.assume(
    'plate-values',
    "The plate's values hold for this timber's density and thickness, and for this climate.",
    'plate',
  );
  context.assume(
    'plate-detailing',
    'Each plate overlaps each member by 40 mm and a third of its depth. The forces cover handling (9.2.1(8)). Splitting is not checked, and no force passes by contact.',
  );
  return [...anchored, ...cut];
}

/** Punched metal plates to EN 1995-1-1 8.8. */
export function nailPlateRules(annex: Variant): Coverage {
  const reads = { options: [annexOptions], factors: ['kmod', 'gammaM'] };
  return cover(nailPlates, { check: (joint, context) => ({ checks: plateChecks(joint, annex, context) }) }, reads);
}
