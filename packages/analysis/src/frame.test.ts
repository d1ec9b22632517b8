import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Frame, type FrameLoad, type FrameMember, planeFrame, type Support } from './index.js';

const [EA, EI, L] = [7e7, 1.2e11, 3000];
const pinned = { x: Infinity, y: Infinity };
const fixed = { ...pinned, rotation: Infinity };
const strut = (base: Support, top?: Support, member?: Partial<FrameMember>): Frame => ({
  nodes: [
    { id: 'A', x: 0, y: 0, support: base },
    { id: 'B', x: 0, y: L, support: top },
  ],
  members: [{ id: 'AB', from: 'A', to: 'B', EA, EI, ...member }],
});

describe('springs', () => {
  it('act in series with the member', () => {
    const frame = planeFrame(
      strut({ x: Infinity, y: 4e4, rotation: 9e8 }, undefined, { ends: [5e8, 0], slip: [1e4, 2e4] }),
    );
    const { ux, uy, rz } = frame.solve([{ node: 'B', Fx: 100, Fy: 1000 }]).displacement('B');
    expect(ux).toBeCloseTo(100 * (L ** 3 / (3 * EI) + L ** 2 / 5e8 + L ** 2 / 9e8), 8);
    expect(uy).toBeCloseTo(1000 * (L / EA + 1 / 1e4 + 1 / 2e4 + 1 / 4e4), 10);
    expect(rz).toBeNull();
  });
});

describe('the buckling factor', () => {
  const euler = (Math.PI ** 2 * EI) / L ** 2;
  const factor = (frame: Frame, Fy = -1) =>
    planeFrame(frame)
      .solve([{ node: 'B', Fy }])
      .bucklingFactor();

  it.each([
    ['pinned supports', strut(pinned, { x: Infinity }), 1],
    ['hinged ends', strut(pinned, { x: Infinity }, { ends: [0, 0] }), 1],
    ['a cantilever', strut(fixed), 0.25],
    ['a propped cantilever', strut(fixed, { x: Infinity }), 2.0457],
    ['fixed ends', strut(fixed, { x: Infinity, rotation: Infinity }), 4],
    // u tan u = k L / EI = 1 at u = 0.86033.
    ['a cantilever on a sprung joint', strut(fixed, undefined, { ends: [EI / L, Infinity] }), (0.86033 / Math.PI) ** 2],
  ])("is Euler's for %s", (_, frame, share) => expect(factor(frame)! / euler / share).toBeCloseTo(1, 2));

  it('is null in tension', () => expect(factor(strut(fixed), 1)).toBeNull());
});

describe('a frame is refused', () => {
  it('as a mechanism, without any load', () => {
    expect(() => planeFrame(strut(pinned, undefined, { ends: [0, 0] }))).toThrow(/node "B" is free to move along x/);
  });

  it.each([1e-13, 1234.5])('where pinned bars stand in line, rising by %d', (rise) => {
    const nodes = [0, 1, 2].map((i) => ({ id: `N${i}`, x: i * L, y: i * rise, support: i === 1 ? undefined : pinned }));
    const members = [0, 1].map((i) => ({ id: `M${i}`, from: `N${i}`, to: `N${i + 1}`, EA, EI, ends: [0, 0] as const }));
    expect(() => planeFrame({ nodes, members })).toThrow(/mechanism: node "N1"/);
  });

  it('with every fault at once', () => {
    expect(() => planeFrame(strut(pinned, undefined, { to: 'C', EI: 0 }))).toThrow(/EI.*\n.*no node "C".*\n.*node "B"/);
  });

  it('for a moment on a full pin', () => {
    const frame = planeFrame(strut(pinned, { x: Infinity }, { ends: [0, 0] }));
    expect(() => frame.solve([{ node: 'B', M: 1 }])).toThrow(/nothing can take a moment/);
  });
});

describe('a pitched portal of any shape', () => {
  const between = (min: number, max: number) => fc.integer({ min, max });
  const joint = fc.constantFrom(Infinity, 0, 3e8);
  const portals = fc
    .record({
      left: between(2000, 5000),
      right: between(2000, 5000),
      ridge: fc.tuple(between(1000, 5000), between(5000, 7000)),
      joints: fc.tuple(joint, joint),
      slip: fc.constantFrom(Infinity, 2e4),
      GAs: fc.constantFrom(undefined, 4e6),
      forces: fc.tuple(between(-9, 9), between(-9, 9), between(-9000, 9000), between(-9000, 9000)),
    })
    .map(({ left, right, ridge, joints, slip, GAs, forces: [w1, w2, point, Fx] }) => {
      const member = (from: string, to: string): FrameMember => ({ id: from + to, from, to, EA, EI, GAs });
      const frame: Frame = {
        nodes: [
          { id: 'A', x: 0, y: 0, support: fixed },
          { id: 'B', x: 0, y: left },
          { id: 'C', x: ridge[0], y: ridge[1] },
          { id: 'D', x: 6000, y: right },
          { id: 'E', x: 6000, y: 0, support: { x: Infinity, y: 5e4, rotation: 1e9 } },
        ],
        members: [
          member('A', 'B'),
          { ...member('B', 'C'), ends: joints, slip: [slip, Infinity] },
          member('C', 'D'),
          member('D', 'E'),
        ],
      };
      const loads: FrameLoad[] = [
        { member: 'BC', intensity: [w1, w2] },
        { member: 'DE', point, at: 700, direction: 'right' },
        { node: 'B', Fx },
      ];
      return { frame, loads, w1, w2, point, Fx, right, ridge, left, rafter: Math.hypot(ridge[0], ridge[1] - left) };
    });
  const solve = (frame: Frame, loads: FrameLoad[]) => planeFrame(frame).solve(loads);
  const same = (a: object, b: object) =>
    Object.values(a).forEach((value, index) => expect(value).toBeCloseTo(Object.values(b)[index], 1));

  it('has reactions that balance the loads', () => {
    fc.assert(
      fc.property(portals, ({ frame, loads, w1, w2, point, Fx, left, right, ridge, rafter }) => {
        const [A, E] = ['A', 'E'].map(solve(frame, loads).reaction);
        const overturning = (rafter * ridge[0] * (w1 + 2 * w2)) / 6 + point * (right - 700) + Fx * left;
        same(
          [A!.Fx + E!.Fx, A!.Fy + E!.Fy, A!.M + E!.M + E!.Fy * 6000],
          [-point - Fx, ((w1 + w2) / 2) * rafter, overturning],
        );
      }),
    );
  });

  it('is the same when renumbered', () => {
    fc.assert(
      fc.property(portals, ({ frame, loads }) => {
        const reversed = { nodes: frame.nodes.toReversed(), members: frame.members.toReversed() };
        same(solve(reversed, loads).member('BC').start, solve(frame, loads).member('BC').start);
      }),
    );
  });

  it('is the same in a mirror', () => {
    fc.assert(
      fc.property(portals, ({ frame, loads, point, Fx }) => {
        const mirrored = solve({ ...frame, nodes: frame.nodes.map((node) => ({ ...node, x: -node.x })) }, [
          loads[0]!,
          { member: 'DE', point: -point, at: 700, direction: 'right' },
          { node: 'B', Fx: -Fx },
        ]).reaction('A');
        same([-mirrored.Fx, mirrored.Fy, -mirrored.M], solve(frame, loads).reaction('A'));
      }),
    );
  });

  it('is the same with a member split in two', () => {
    fc.assert(
      fc.property(portals, ({ frame, loads, w1, w2, left, ridge, rafter }) => {
        const BC = frame.members[1]!;
        const middle = (w1 + w2) / 2;
        const split = solve(
          {
            nodes: [...frame.nodes, { id: 'X', x: ridge[0] / 2, y: (left + ridge[1]) / 2 }],
            members: [
              ...frame.members.filter((member) => member !== BC),
              { ...BC, id: 'BX', to: 'X', ends: [BC.ends![0], Infinity] },
              { ...BC, id: 'XC', from: 'X', ends: [Infinity, BC.ends![1]], slip: undefined },
            ],
          },
          [{ member: 'BX', intensity: [w1, middle] }, { member: 'XC', intensity: [middle, w2] }, ...loads.slice(1)],
        ).member('XC');
        const { axial, shear, moment, deflection } = solve(frame, loads).member('BC');
        same(
          split.start,
          [axial, shear, moment].map((diagram) => diagram.at(rafter / 2)),
        );
        expect(split.deflection.at(0)).toBeCloseTo(deflection.at(rafter / 2), 5);
      }),
    );
  });
});
