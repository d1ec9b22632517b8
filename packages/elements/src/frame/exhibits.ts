import type { Diagram } from '@timbercodes/analysis';
import type { Exhibit, Listing, Outcome } from '@timbercodes/profile';
import { deflectionTable } from '../loads/deflection.js';
import { combinationTable } from '../loads/exhibits.js';
import { senses } from '../loads/peak.js';
import { unfactored } from '../loads/reactions.js';
import { reactionTable, type SupportReport } from '../loads/support-report.js';
import type { Bar } from './bars.js';
import type { Design } from './design.js';
import { deflectedDrawing, forceDrawing, frameDrawing, loadDrawing } from './drawings.js';
import type { Model } from './model.js';
import { factoredLoads } from './parts.js';
import { supportsOf } from './supports.js';

/** The greatest design forces at one end of a member, each under its own combination, in N and N*mm. */
interface JointForces {
  readonly node: string;
  readonly member: string;
  readonly tension: number;
  readonly compression: number;
  readonly shear: number;
  readonly moment: number;
}

export function jointForces({ bars }: Model, { forces, combinations, jointFactor }: Design): JointForces[] {
  return bars.flatMap((bar) => {
    const { axial, shear, moment } = forces.of(bar);
    return [bar.from, bar.to].map(({ id }, end) => {
      const most = (of: typeof axial, ways = senses): number => {
        const sizes = combinations.flatMap(({ cases }) =>
          ways.map((sense) => sense * of.envelope(cases, sense).at(end * bar.length, end ? 'left' : 'right')),
        );
        return sizes.reduce((a, b) => (b > Math.max(a, 1e-3) ? b : a), 0);
      };
      const [tension, compression] = [most(axial, [1]) * jointFactor, most(axial, [-1]) * jointFactor];
      return { node: id, member: bar.id, tension, compression, shear: most(shear), moment: most(moment) };
    });
  });
}

const force = (label: string, unit = 'N'): Listing['columns'][number] => ({ label, unit });

function jointTable({ nodes }: Model, ends: readonly JointForces[]): Listing {
  const order = new Map(nodes.map(({ id }, index) => [id, index]));
  return {
    type: 'table',
    title: 'Greatest design forces at the joints',
    columns: [
      { label: 'node' },
      { label: 'member' },
      force('tension'),
      force('compression'),
      force('shear'),
      force('moment', 'N*mm'),
    ],
    rows: ends
      .toSorted((a, b) => (order.get(a.node) ?? 0) - (order.get(b.node) ?? 0))
      .map(({ node, member, tension, compression, shear, moment }) => [
        node,
        member,
        tension,
        compression,
        shear,
        moment,
      ]),
  };
}

function memberTable({ bars }: Model, governing: ReadonlyMap<string, Outcome>): Listing {
  const columns = [
    { label: 'member' },
    { label: 'material' },
    force('b', 'mm'),
    force('h', 'mm'),
    force('length', 'mm'),
  ];
  return {
    type: 'table',
    title: 'Members',
    columns: [...columns, { label: 'governing check' }, { label: 'utilisation' }],
    rows: bars.map(({ id, piece: { material, b, h, plies }, length, abstract }) => [
      id,
      plies ? `${material.name}, ${plies.value} plies` : material.name,
      ...(abstract ? [null, null] : [b.value, h.value]),
      length,
      governing.get(id)?.id ?? null,
      governing.get(id)?.utilisation.value ?? null,
    ]),
  };
}

/** For a frame that is only analysed: each case with its diagrams and reactions. */
export function analysisExhibits(model: Model): Exhibit[] {
  const tidy = (value: number): number => (Math.abs(value) < 1e-3 ? 0 : value);
  const reactions: Listing = {
    type: 'table',
    title: 'Reactions, unfactored',
    summary: true,
    columns: [{ label: 'case' }, { label: 'support' }, force('Fx'), force('Fy'), force('M', 'N*mm')],
    rows: [...model.solutions].flatMap(([name, solution]) =>
      supportsOf(model).map(({ id }) => [name, id, ...Object.values(solution.reaction(id)).map(tidy)]),
    ),
  };
  const cases = [...model.solutions].flatMap(([name, solution]) => [
    ...loadDrawing(model, name),
    ...forceDrawing(model, `Axial force: ${name}`, 'N', ({ id }) => [solution.member(id).axial]),
    ...forceDrawing(model, `Moment: ${name}`, 'N*mm', ({ id }) => [solution.member(id).moment]),
    ...deflectedDrawing(model, name, solution),
  ]);
  return [frameDrawing(model, new Map()), ...cases, reactions];
}

export function designExhibits(
  model: Model,
  { checks, combinations, forces, deflections, sway }: Design,
  reports: readonly SupportReport[],
  ends: readonly JointForces[],
): Exhibit[] {
  const governing = new Map<string, Outcome>();
  for (const check of checks) {
    if (check.part === undefined || check.id === 'bearing') continue;
    if (check.utilisation.value > (governing.get(check.part)?.utilisation.value ?? -1))
      governing.set(check.part, check);
  }
  const envelope = (bar: Bar, effect: 'axial' | 'moment'): Diagram[] => {
    const envelopes = forces.of(bar)[effect];
    // max(a, b) = a + max(0, b - a), which keeps the envelope exact.
    return senses.map((sense) =>
      combinations
        .map(({ cases }) => envelopes.envelope(cases, sense).times(sense))
        .reduce((a, b) => a.plus(b.plus(a, -1).positivePart()))
        .positivePart()
        .times(sense),
    );
  };
  const buckling = [{ label: 'buckling factor', of: (one: Design['combinations'][number]) => sway?.factor(one) ?? 0 }];
  const buckles = sway && combinations.every((one) => sway.factor(one) !== null);
  // The loads of the worst deflection, each at its full value.
  const worst = deflections.reduce<Design['deflections'][number] | undefined>(
    (a, b) => (a && a.size >= b.size ? a : b),
    undefined,
  );
  const shown = model.cases.filter(({ name }) => worst?.cases.some(({ loadCase }) => loadCase.name === name) ?? true);
  const loads = factoredLoads(model.actions, shown.flatMap(unfactored));
  return [
    frameDrawing(model, new Map([...governing].map(([id, { utilisation }]) => [id, utilisation.value]))),
    ...model.cases.flatMap(({ name }) => loadDrawing(model, name)),
    ...forceDrawing(model, 'Design axial force, envelope (tension above zero)', 'N', (bar) => envelope(bar, 'axial')),
    ...forceDrawing(model, 'Design moment, envelope (on the stretched side)', 'N*mm', (bar) => envelope(bar, 'moment')),
    ...deflectedDrawing(model, shown.map(({ name }) => name).join(' + '), model.solver.solve(loads)),
    memberTable(model, governing),
    combinationTable(combinations, buckles ? buckling : []),
    ...(deflections.length > 0 ? [deflectionTable(deflections)] : []),
    reactionTable(reports),
    jointTable(model, ends),
  ];
}
