// Annex A: block and plug shear of timber against steel plates, loaded towards an end.
import { constant, greatest, least, sum, type Term, term } from '@timbercodes/calc';
import { netShearLength, netTensionLength, plugShearArea } from '@timbercodes/connections';
import type { FailureMode, JointVerdict } from '@timbercodes/elements/joint';
import { NotChecked, ratio, worst } from '@timbercodes/profile';
import { holeOf } from './bolt-tension.js';
import { clause, exceeds } from './clauses.js';
import type { Design } from './design.js';
import { embedmentStrength } from './embedment.js';
import { asLoaded } from './lateral.js';
import { ropeEffectOf } from './rope-effect.js';
import { gridIn } from './rows.js';
import { oneFastener, type PlaneMode } from './shear-planes.js';
import type { Wood } from './wood.js';

const annexA = clause('Annex A');
const area = (label: string) => ({ unit: 'mm2', label, clause: annexA });
const force = (label: string) => ({ unit: 'N', label, clause: clause('Annex A (A.1)') });

/** How deep the fastener crushes the timber in this mode; nothing where that is right through. */
function effectiveDepth(design: Design, wood: Wood, { letter }: PlaneMode): Term | undefined {
  const { t } = wood.layer;
  const [d, My, fh] = [design.diameter(), design.yieldMoment(), embedmentStrength(design, wood)];
  const depth = term('t_ef', { unit: 'mm', label: 'depth of the plug', clause: annexA, condition: `mode ${letter}` });
  if (letter === 'a') return depth`0.4 * ${t}`;
  if (letter === 'b') return depth`1.4 * sqrt(${My} / (${fh} * ${d}))`;
  if (letter === 'e' || letter === 'h') return depth`2 * sqrt(${My} / (${fh} * ${d}))`;
  return letter === 'd' || letter === 'g'
    ? depth`${t} * (sqrt(2 + 4 * ${My} / (${fh} * ${d} * ${t}^2)) - 1)`
    : undefined;
}

interface Block {
  readonly wood: Wood;
  readonly tension: Term;
  readonly shear: Term;
  /** The sheared area, and whether it is that of a plug. */
  readonly area: Term;
  readonly plug: boolean;
}

function blockOf(design: Design, wood: Wood, end: Term, modes: readonly PlaneMode[]): Block {
  const { layer, values } = wood;
  const { rows, perRow, a1, a2 } = gridIn(design, layer);
  const { fv } = values;
  const ft0 =
    values.ft0 ?? (rows.value === 1 && constant('f_t_0_k', 0, 'one row has no timber in tension', { unit: 'MPa' }));
  if (!ft0 || !fv)
    throw new NotChecked(
      `Block shear needs ${ft0 ? 'fv' : 'ft0 and fv'} of layer ${layer.index + 1}.`,
      `${layer.path}.material`,
    );
  const grid = { rows, perRow, a1: a1(), a2: a2(), end, hole: holeOf(design) };
  if (end.value <= grid.hole.value / 2) throw new NotChecked('The holes break through the loaded end.', 'layout.a3t');
  const [Lt, Lv] = [netTensionLength(grid), netShearLength(grid)];
  const through = term('A_block', area('sheared faces of the block'))`${Lv} * ${layer.t}`;
  const plugs = modes.flatMap((mode) => {
    const depth = mode.layers.includes(layer) ? effectiveDepth(design, wood, mode) : undefined;
    return depth ? [plugShearArea(Lv, Lt, depth).cite(annexA)] : [];
  });
  const sheared = plugs.length > 0 ? least('A_net_v', [through, ...plugs], area('net area in shear')) : through;
  const pulled = term('A_net_t', area('net area in tension'))`${Lt} * ${layer.t}`;
  return {
    wood,
    tension: term('F_bs_t', force('tension across the head of the block'))`1.5 * ${pulled} * ${ft0}`,
    shear: term('F_bs_v', force('shear along the block'))`0.7 * ${sheared} * ${fv}`,
    area: sheared,
    plug: sheared.value < through.value,
  };
}

/** These blocks together, `times` over. The two parts fail one after the other, so the greater counts. */
function verdictOn(design: Design, blocks: readonly [Block, ...Block[]], times: number, lateral: Term): JointVerdict {
  const [{ wood }] = blocks;
  const gathered = (part: 'tension' | 'shear'): Term =>
    blocks.length === 1
      ? blocks[0][part]
      : sum(
          `F_bs_${part}`,
          blocks.map((block) => block[part]),
          force(`${part}, all layers`),
        );
  const tension: FailureMode = {
    letter: 'tension',
    mechanism: 'tension across the head of the block',
    value: gathered('tension'),
  };
  const shear: FailureMode = {
    letter: 'shear',
    mechanism: blocks.some(({ plug }) => plug) ? 'plug shear' : 'block shear',
    value: gathered('shear'),
  };
  const one = greatest('F_bs_Rk', [tension.value, shear.value], force('capacity in block shear'));
  const all = times === 1 ? one : term('F_bs_Rk_all', force('both side members'))`${times} * ${one}`;
  const about = { unit: 'N', label: 'force along the grain', role: 'loads' } as const;
  const { transverse } = design.joint.forces;
  const { angle } = wood.layer;
  const demand = transverse
    ? term('F_0_Ed', about)`abs(${lateral}) * cos(${angle}) + abs(${transverse}) * sin(${angle})`
    : term('F_0_Ed', about)`abs(${lateral}) * cos(${angle})`;
  return {
    ...ratio(demand, design.factored('F_bs_Rd', all), annexA),
    modes: [tension, shear],
    governing: [tension.value.value > shear.value.value ? tension : shear],
    details: {
      characteristic: all.value,
      shearArea: times * blocks.reduce((whole, block) => whole + block.area.value, 0),
    },
  };
}

export function blockShearVerdict(design: Design, lateral: Term): JointVerdict | undefined {
  const { joint, context, timbers } = design;
  const { layout, forces, connector, fastener } = joint;
  const pulled = timbers.filter(({ layer }) => exceeds(Math.PI / 2, layer.angle.value) || forces.transverse);
  if (design.hasSteel && forces.moment?.value)
    context.assume(
      'block-shear-without-moment',
      'Annex A has no rule for a moment, so block shear leaves it out. Check that it cannot tear out an outer row.',
      'forces.moment',
    );
  if (!design.hasSteel || pulled.length === 0 || (forces.moment && !lateral.value && !forces.transverse))
    return undefined;
  if ((connector && !connector.type) || fastener.inclination) {
    if (layout.count.value > 1)
      context.warn(
        'block-shear-uncovered',
        'Annex A is for fasteners that bend in the timber. Check that this group cannot tear out as a block.',
        'layout',
      );
    return undefined;
  }
  const endOf = ({ layer }: Wood): Term | undefined =>
    ((forces.reversed ?? forces.moment) ? [layer.a3t, layer.a3c] : [layer.a3t]).sort(
      (a, b) => (a?.value ?? Infinity) - (b?.value ?? Infinity),
    )[0];
  const ended = pulled.filter(endOf);
  if (ended.length < pulled.length && layout.count.value > 1) {
    if (pulled.every((wood) => endOf(wood) ?? wood.layer.a3c))
      context.assume(
        'no-loaded-end',
        'With a3c and no a3t, the force is taken to act away from the end, so block shear does not arise.',
        'layout.a3t',
      );
    else
      context.warn(
        'block-shear-unchecked',
        'Block shear is not checked. Give layout.a3t, the distance to the loaded end.',
        'layout.a3t',
      );
  }
  if (ended.length === 0) return undefined;
  if (layout.pattern !== 'grid') throw new NotChecked('Block shear is covered for a grid of fasteners only.', 'layout');

  const { ofPlanes } = oneFastener(design, asLoaded, ropeEffectOf(design));
  const blocks = ended.map((wood) => blockOf(design, wood, endOf(wood) as Term, ofPlanes)) as [Block, ...Block[]];
  const force = forces.reversed ? greatest('F_v_Ed_max', [lateral, forces.reversed], { unit: 'N' }) : lateral;
  // Two side members each take half, whereas the layers between many plates share by their thickness.
  return joint.layers.length > 3
    ? verdictOn(design, blocks, 1, force)
    : worst(blocks.map((block) => verdictOn(design, [block], timbers.length, force)));
}
