import type { FrameLoad } from '@timbercodes/analysis';
import type { Context } from '@timbercodes/profile';
import { formatQuantity, InputError } from '@timbercodes/units';
import { type ActingCase, loadCaseOf } from '../loads/load-cases.js';
import { carriedForces } from '../loads/reactions.js';
import { selfWeightOf } from '../loads/self-weight.js';
import type { Bar } from './bars.js';
import type { Frame, FrameLoadFields } from './frame.js';
import { type Layout, unknownName } from './layout.js';

/** One load as the solver takes it. */
export interface Action {
  readonly loadCase: ActingCase;
  readonly load: FrameLoad;
  /** The member or node, in words: what a patterned case may leave unloaded. */
  readonly place: string;
  /** A point load on a member. Forces on nodes stand for what purlins gather, and count as distributed. */
  readonly point: boolean;
  readonly path: string;
}

const slack = 0.01;

function onMember(load: FrameLoadFields, bar: Bar, frame: Frame, path: string, context: Context): FrameLoad {
  const { direction = 'down', per, at, point, area, from, to } = load;
  for (const key of ['at', 'from', 'to'] as const) {
    if ((load[key] ?? 0) <= bar.length + slack) continue;
    const length = formatQuantity(bar.length, 'mm', context.profile.units, 6);
    throw new InputError(`${path}.${key}`, `lies beyond the end of member "${bar.id}", which is ${length} long.`);
  }
  if (at !== undefined) return { member: bar.id, point: point ?? 0, at, direction };
  const width = area === undefined ? 1 : (load.width ?? frame.spacing);
  if (width === undefined) throw new InputError(`${path}.area`, "needs a width. Give the frame's spacing, or width.");
  if (direction === 'down' && !per && Math.abs(bar.sin) > 1e-9 && Math.abs(bar.cos) > 1e-9) {
    const message = `is missing, and member "${bar.id}" slopes. Give slope (its own length) or plan.`;
    throw new InputError(`${path}.per`, message);
  }
  if (per === 'plan' && Math.abs(bar.cos) <= 1e-9)
    context.warn(
      'upright-on-plan',
      `Member "${bar.id}" is upright, so a load on plan puts nothing on it.`,
      `${path}.per`,
    );
  const share = width * (per === 'plan' ? Math.abs(bar.cos) : 1);
  const [start = 0, end = start] = load.varying ?? [load.uniform ?? area];
  return { member: bar.id, intensity: [start * share, end * share], from, to, direction };
}

function memberFinder(bars: readonly Bar[]): (names: string | readonly string[], path: string) => Bar[] {
  const byName = new Map<string, Bar[]>();
  for (const bar of bars) {
    for (const name of [bar.group === 'web' ? undefined : bar.group, bar.side, bar.id])
      if (name !== undefined) byName.set(name, [...(byName.get(name) ?? []), bar]);
  }
  return (names, path) => {
    const found = [names].flat().flatMap((name) => {
      const named = byName.get(name);
      if (!named) throw unknownName('member', name, [...byName.keys()], path);
      return named;
    });
    const seen = new Set<Bar>();
    const twice = found.find((bar) => seen.size === seen.add(bar).size);
    if (twice) throw new InputError(path, `names member "${twice.id}" twice. Name it once.`);
    return found;
  };
}

/** The element's loads, member by member and node by node. */
export function actionsOf(frame: Frame, { nodes }: Layout, bars: readonly Bar[], context: Context): Action[] {
  const membersNamed = memberFinder(bars);
  const nodeIds = new Set(nodes.map(({ id }) => id));
  return frame.loads.flatMap((fields, index) => {
    const path = `loads[${index}]`;
    const { node, member = [], reaction, support, Fx, Fy, M } = fields;
    if (node !== undefined && !nodeIds.has(node)) throw unknownName('node', node, [...nodeIds], `${path}.node`);
    const placed = (loadCase: ActingCase, load: FrameLoadFields, source = ''): Action[] =>
      node === undefined
        ? membersNamed(member, `${path}.member`).map((bar) => ({
            loadCase,
            load: onMember(load, bar, frame, path, context),
            place: bar.id + source,
            point: fields.point !== undefined,
            path,
          }))
        : [{ loadCase, load: { node, Fx, Fy: load.Fy, M }, place: `node ${node}${source}`, point: false, path }];
    if (reaction === undefined)
      return placed(loadCaseOf(fields.case as string, frame.loadCases, `${path}.case`), { ...fields, Fy });
    return carriedForces({ reaction, support }, frame.loadCases, path, context).forces.flatMap(
      ({ loadCase, force, source }) =>
        placed(loadCase, { ...fields, point: force.value, Fy: -force.value }, `, ${source}`),
    );
  });
}

/** The members' own weight, and whether it rests on a default density. */
export function weightOf(frame: Frame, bars: readonly Bar[], context: Context): { own: Action[]; guessed: boolean } {
  if (frame.selfWeight === false) return { own: [], guessed: false };
  const loadCase = loadCaseOf('dead', frame.loadCases, 'selfWeight');
  const pieces = new Map([...new Set(bars.map(({ piece }) => piece))].map((one) => [one, selfWeightOf(one, context)]));
  const guessed = [...pieces.values()].some((one) => one.guessed);
  if (guessed)
    context.assume('default-density', "The material has no density, so self-weight is from the code's default.");
  const own = bars.map(({ id, piece }): Action => {
    const load = { member: id, intensity: pieces.get(piece)?.weight.value ?? 0 };
    return { loadCase, load, place: id, point: false, path: 'selfWeight' };
  });
  return { own, guessed };
}
