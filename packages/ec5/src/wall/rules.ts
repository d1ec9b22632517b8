import { constant, convert, given, sum, type Term, term } from '@timbercodes/calc';
import { givenLength } from '@timbercodes/elements/member';
import { type Sheathing, type Wall, walls } from '@timbercodes/elements/wall';
import { type Context, cover, type Coverage, type Evaluation, ratio } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { edgeCapacity, fastenerOf, spacingBreach } from './sheathing.js';

const ofPanel = { unit: 'N', label: 'racking capacity' };
const fitted = { empirical: true, unverified: true };

function methodA(_: Wall, b: Term, h: Term, face: Sheathing, path: string): Term {
  return term('F_i_Rd', ofPanel)`${edgeCapacity(face, path)} * ${b} * ${term('c_i')`min(1, ${b} / (${h} / 2))`}`;
}

function methodB({ density, forces }: Wall, b: Term, h: Term, face: Sheathing, path: string): Term {
  if (density === undefined || face.d === undefined)
    throw new InputError(density === undefined ? 'density' : `${path}.d`, 'is missing, and method B needs it.');
  const { F, s } = fastenerOf(face, path);
  const rho = given('rho_k', density, 'density', { unit: 'kg/m3' });
  const s0 = term('s_0', {
    ...fitted,
    unit: 'mm',
    label: 'basic spacing',
  })`9700 * ${givenLength('d', face.d, `${path}.d`)} / ${rho}`;
  const [width, height] = [convert(b, 'm'), convert(h, 'm')];
  const kd =
    b.value <= h.value ? term('k_d', fitted)`${b} / ${h}` : term('k_d', fitted)`(min(${width}, 4.8) / ${height})^0.4`;
  if ((forces.permanent ?? 0) > 50)
    throw new InputError('forces.permanent', 'is beyond the range of method B. Give at most 50 kN/m.');
  const q = given('q', forces.permanent ?? 0, 'forces.permanent', { unit: 'N/mm' });
  const kq = term('k_q', fitted)`1 + (0.083 * ${q} - 0.0008 * ${q}^2) * (2.4 / ${width})^0.4`;
  return term(
    'F_i_Rd',
    ofPanel,
  )`${F} * ${b} / ${s0} * ${kd} * ${kq} * ${term('k_s', fitted)`1 / (0.86 * ${s} / ${s0} + 0.57)`}`;
}

/** What counts of the weaker of two faces. */
function weakerFaceShare({ method, sheathing: [one, other], similarSlip }: Wall): Term {
  const share = (value: number, why: string): Term =>
    constant('k_face', value, why, { label: 'share of the weaker face', unverified: true });
  if (method === 'B') return share(0.5, 'method B');
  if (JSON.stringify(one) === JSON.stringify(other)) return share(1, 'both faces alike');
  return similarSlip ? share(0.75, 'unlike faces with similar slip moduli') : share(0.5, 'unlike faces');
}

function check(wall: Wall, context: Context): Evaluation {
  const { method = 'A', height, sheathing } = wall;
  const clause = `EN 1995-1-1 9.2.4.${method === 'A' ? 2 : 3}`;
  const h = givenLength('h', height, 'height');
  const widths = wall.panels
    .map((b, index) => givenLength('b', b, `panels[${index}]`))
    .filter((b) => b.value >= height / 4);
  if (widths.length === 0)
    throw new InputError('panels', 'are all narrower than a quarter of the height, so none counts.');
  if (widths.length < wall.panels.length)
    context.assume('narrow-panels', 'Panels narrower than a quarter of the height carry nothing.', 'panels');
  const panel = method === 'A' ? methodA : methodB;
  const [first, second] = sheathing.map((face, index) =>
    sum(
      'F_face_Rd',
      widths.map((b) => panel(wall, b, h, face, `sheathing[${index}]`)),
      ofPanel,
    ),
  ) as [Term, Term?];
  const capacity = second
    ? term('F_v_Rd', ofPanel)`max(${first}, ${second}) + ${weakerFaceShare(wall)} * min(${first}, ${second})`
    : first.named('F_v_Rd');
  const force = given('F_v_Ed', wall.forces.racking, 'forces.racking', { unit: 'N' });
  if (sheathing.some(({ t }) => wall.studSpacing / t > 100))
    context.skip(
      'sheet-buckling',
      'The studs are more than 100 thicknesses apart, so the sheets may buckle. That is not checked.',
      'studSpacing',
    );
  if (method === 'B')
    context.warn(
      'unverified-method',
      'Method B has not been confirmed against a publication. Check it against the standard.',
      'method',
    );
  context.assume(
    'wall-anchorage',
    'The studs, and the fixings against sliding and overturning, are designed separately.',
  );
  const checks = [
    { id: 'racking', ...ratio(force, capacity, clause) },
    ...sheathing.flatMap((face, index) => spacingBreach(face, `sheathing[${index}]`)),
  ];
  if (method === 'B') return { checks };
  if (wall.forces.permanent)
    context.assume('permanent-unused', 'Method A takes no account of the load on the wall.', 'forces.permanent');
  // The panels share the force as they do the capacity, so the widest has the greatest force in its end studs.
  const shares = widths.map(({ value }) => Math.min(1, (2 * value) / height));
  const endStudForce =
    (force.value * height * Math.max(...shares)) /
    widths.reduce((total, b, at) => total + b.value * (shares[at] as number), 0);
  const columns = [{ label: 'tension and compression', unit: 'N' }];
  return {
    checks,
    details: () => ({ endStudForce }),
    exhibits: () => [{ type: 'table', title: 'End studs', summary: true, columns, rows: [[endStudForce]] }],
  };
}

/** The racking of walls by methods A and B of EN 1995-1-1 9.2.4. */
export function wallRules(): Coverage {
  return cover(walls, { check });
}
