import type { FrameNode, Support } from '@timbercodes/analysis';
import { formatPath, InputError, nearestName } from '@timbercodes/units';
import type { BarFields, Frame, MemberFields, Restraints, SupportFields, TrussGroup } from './frame.js';
import { expandTruss } from './truss.js';

/** A member in its place, with the frame's defaults filled in. */
export interface Placed {
  readonly id: string;
  readonly from: FrameNode;
  readonly to: FrameNode;
  readonly length: number;
  readonly cos: number;
  readonly sin: number;
  /** Stiffness of each end's joint, as the solver takes it. */
  readonly ends: readonly [number, number];
  readonly slip: readonly [number, number];
  readonly fields: BarFields;
  /** Where one of its fields stands in the element. */
  readonly pathOf: (key: string) => string;
  /** Where it stands itself. */
  readonly path: string;
  readonly group?: TrussGroup;
  readonly side?: 'left' | 'right';
}

export interface Layout {
  readonly nodes: readonly FrameNode[];
  readonly members: readonly Placed[];
}

/** Refuses a name that is not among these. */
export function unknownName(what: string, name: string, known: readonly string[], path: string): InputError {
  const nearest = nearestName(name, known);
  const listed = `${known.slice(0, 20).join(', ')}${known.length > 20 ? ', …' : ''}`;
  return new InputError(
    path,
    `There is no ${what} "${name}".${nearest ? ` Did you mean "${nearest}"?` : ''} Use one of ${listed}.`,
  );
}

const named: Readonly<Record<string, Restraints>> = {
  pinned: { x: 'fixed', y: 'fixed' },
  roller: { y: 'fixed' },
  fixed: { x: 'fixed', y: 'fixed', rotation: 'fixed' },
};

function supportOf(fields: SupportFields): Support {
  const { x, y, rotation } = typeof fields === 'string' ? (named[fields] as Restraints) : fields;
  const stiffness = (held: Restraints['x']): number | undefined =>
    held === 'fixed' ? Infinity : held === 'free' ? undefined : held;
  return { x: stiffness(x), y: stiffness(y), rotation: stiffness(rotation) };
}

function atEnds(value: BarFields['ends'] | BarFields['slip']): [number, number] {
  const [from, to] = typeof value === 'object' ? value : [value, value];
  const stiffness = (end: typeof from): number => (typeof end === 'number' ? end : end === 'pinned' ? 0 : Infinity);
  return [stiffness(from), stiffness(to)];
}

const present = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;

function placer(frame: Frame, nodes: readonly FrameNode[]): (own: MemberFields, path: string) => Placed {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  return (own, path) => {
    const [from, to] = (['from', 'to'] as const).map((key) => {
      const node = byId.get(own[key]);
      if (!node) throw unknownName('node', own[key], [...byId.keys()], `${path}.${key}`);
      return node;
    }) as [FrameNode, FrameNode];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const fields = { ...frame, ...present(own), length: { ...frame.length, ...present(own.length ?? {}) } };
    for (const key of ['material', 'section'] as const) {
      if (fields[key] === undefined)
        throw new InputError(`${path}.${key}`, `is missing. Give the ${key} here, or one for the whole frame.`);
    }
    const has = (key: string): boolean =>
      key.split('.').reduce<unknown>((inner, name) => (inner as Record<string, unknown>)?.[name], own) !== undefined;
    return {
      id: own.id,
      from,
      to,
      length,
      cos: (to.x - from.x) / length,
      sin: (to.y - from.y) / length,
      ends: atEnds(fields.ends),
      slip: atEnds(fields.slip),
      fields,
      path,
      pathOf: (key) => (has(key) ? `${path}.${key}` : key),
    };
  };
}

/** The nodes and members that the element lists, or that its `truss` stands for. */
export function layoutOf(frame: Frame): Layout {
  const { truss, supports } = frame;
  for (const key of ['nodes', 'members', 'supports'] as const) {
    if (truss && frame[key]) throw new InputError(key, 'cannot stand beside truss, which brings its own.');
    if (!truss && !frame[key]) throw new InputError(key, 'is missing. Give nodes, members and supports, or a truss.');
  }
  if (truss) {
    if (truss.joints && frame.ends !== undefined)
      throw new InputError('ends', 'cannot stand beside truss.joints. Give one of them.');
    const { nodes, members } = expandTruss(truss);
    const place = placer(frame, nodes);
    return {
      nodes,
      members: members.map(({ id, from, to, ends, group, side }) => {
        const own = { ...truss[group], id, from, to, ends: truss[group]?.ends ?? frame.ends ?? ends };
        return { ...place(own, `truss.${group}`), group, side };
      }),
    };
  }
  const places = new Map(Object.entries(frame.nodes ?? {}));
  const held = new Map(Object.entries(supports ?? {}));
  for (const id of held.keys()) {
    if (!places.has(id)) throw unknownName('node', id, [...places.keys()], formatPath(['supports', id]));
  }
  const nodes = [...places].map(([id, { x, y }]): FrameNode => {
    const support = held.get(id);
    return { id, x, y, support: support && supportOf(support) };
  });
  const place = placer(frame, nodes);
  return { nodes, members: (frame.members ?? []).map((own, index) => place(own, `members[${index}]`)) };
}

/** The least and the greatest of one coordinate. */
export function extentOf(nodes: readonly FrameNode[], axis: 'x' | 'y'): [low: number, high: number] {
  return nodes.reduce<[number, number]>(
    ([low, high], node) => [Math.min(low, node[axis]), Math.max(high, node[axis])],
    [Infinity, -Infinity],
  );
}
