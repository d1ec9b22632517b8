// 8.7.2, as amended in 2008.
import { assumed, constant, greatest, type Term, term } from '@timbercodes/calc';
import type { Layer } from '@timbercodes/elements/joint';
import { atHead, atPoint, type AxialEnds, inSteel, unknown, type Unknown } from './axial-ends.js';
import { clause, degrees, exceeds } from './clauses.js';
import type { Design } from './design.js';
import { rootDiameter } from './fastener.js';
import type { Wood } from './wood.js';

const force = (label: string, equation: string) =>
  ({ unit: 'N', label, clause: clause(equation), role: 'strength' }) as const;

/** No more thread counts than lies in the layer. */
function threadWithin({ joint: { fastener } }: Design, thread: Term, { t }: Layer): Term {
  // A screw that slants to the grain slants to the face at least as much.
  const slant = fastener.inclination ?? fastener.axisAngle;
  const reach = slant?.value
    ? term('l_axis', { unit: 'mm', label: 'length of the screw in the layer' })`${t} / sin(${slant})`
    : t;
  return exceeds(thread.value, reach.value)
    ? term(`${thread.symbol}_in`, { unit: 'mm', label: 'thread within the layer' })`min(${thread}, ${reach})`
    : thread;
}

export function threadInLast(design: Design): Term | undefined {
  const { fastener, last } = design.joint;
  return fastener.thread && threadWithin(design, fastener.thread, last);
}

function angleToGrain({ joint: { fastener } }: Design, { angle }: Layer): Term {
  const { axisAngle, inclination } = fastener;
  const about = { unit: 'rad', label: 'angle between screw and grain' };
  if (axisAngle) return axisAngle;
  return inclination
    ? term('epsilon', about)`acos(cos(${inclination}) * cos(${angle}))`
    : constant('epsilon', Math.PI / 2, 'screw square to the grain', about);
}

const referenceDensity = ({ joint }: Design): Term =>
  joint.fastener.densityRef ??
  assumed('rho_a', 350, "The screw's fax and fhead are declared for timber of 350 kg/m3.", { unit: 'kg/m3' });

/** The withdrawal capacity of a length of thread in one layer. */
export function threadCapacity(design: Design, wood: Wood, thread: Term): Term | Unknown {
  const { fastener } = design.joint;
  const { d, fax } = fastener;
  const [lef, epsilon, rho] = [
    threadWithin(design, thread, wood.layer),
    angleToGrain(design, wood.layer),
    wood.values.density,
  ];
  if (!rho) return unknown(`${wood.layer.path}.material`, `Give the density of layer ${wood.layer.index + 1}.`);
  if (exceeds(30, degrees(epsilon.value)))
    return unknown('fastener.axisAngle', 'A screw must lie at 30° or more to the grain.');
  const symbol = `F_w_${wood.layer.index + 1}`;
  const label = `withdrawal of the thread from layer ${wood.layer.index + 1}`;
  const slant = term('k_ax', {
    label: 'factor for the angle to the grain',
  })`1 / (1.2 * cos(${epsilon})^2 + sin(${epsilon})^2)`;
  if (fax)
    return term(
      symbol,
      force(label, '8.7.2 (8.40a)'),
    )`${slant} * ${fax} * ${d} * ${lef} * (${rho} / ${referenceDensity(design)})^0.8`;

  const inRange = wood.layer.substance === 'timber' && !exceeds(6, d.value) && !exceeds(d.value, 12);
  const core = inRange ? rootDiameter(fastener, design.context).value / d.value : 0;
  if (exceeds(0.6, core) || exceeds(core, 0.75))
    return unknown(
      'fastener.fax',
      "Give the maker's fastener.fax: the code's own value is for screws of 6 to 12 mm with a root of 0.6 to 0.75 d, in timber.",
    );
  const about = { unit: 'MPa', label: 'withdrawal parameter', clause: clause('8.7.2 (8.39)'), empirical: true };
  const strength = term('f_ax_k', about)`0.52 * ${d}^(-0.5) * ${lef}^(-0.1) * ${rho}^0.8`;
  const kd = term('k_d', { clause: clause('8.7.2 (8.40)'), empirical: true })`min(${d} / 8, 1)`;
  return term(symbol, force(label, '8.7.2 (8.38)'))`${slant} * ${strength} * ${d} * ${lef} * ${kd}`;
}

/** The greater of the head and of any thread beneath it. */
function headSideCapacity(design: Design, wood: Wood): Term | Unknown {
  const { head, fhead, threadHead } = design.joint.fastener;
  const rho = wood.values.density;
  const thread = threadHead && threadCapacity(design, wood, threadHead);
  if (!head || !fhead)
    return thread ?? unknown('fastener.fhead', 'Give fastener.head and fastener.fhead, or fastener.threadHead.');
  if (!rho) return unknown(`${wood.layer.path}.material`, 'Give the density of layer 1.');
  const through = term(
    'F_head',
    force('pull-through of the head', '8.7.2 (8.40b)'),
  )`${fhead} * ${head}^2 * (${rho} / ${referenceDensity(design)})^0.8`;
  return thread && !('missing' in thread)
    ? greatest('F_head_side', [through, thread], { unit: 'N', label: 'capacity on the head side' })
    : through;
}

export function screwEnds(design: Design): AxialEnds | Unknown {
  const { thread, ftens } = design.joint.fastener;
  if (!thread) return unknown('fastener.thread', 'Give fastener.thread, the threaded length in the last layer.');
  const [headSide] = design.woods;
  const point = threadCapacity(design, design.woods.at(-1) as Wood, thread);
  if ('missing' in point) return point;
  const head = headSide && headSideCapacity(design, headSide);
  if (head && 'missing' in head) return head;
  const mechanism = design.joint.fastener.threadHead ? 'pull-through on the head side' : undefined;
  return {
    timber: [atPoint(point), ...(head ? [atHead(head, mechanism)] : [])],
    steel: ftens && inSteel(ftens),
    clause: clause('8.7.2'),
  };
}
