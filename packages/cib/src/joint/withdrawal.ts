import { assumed, given, least, product, type Term, term } from '@timbercodes/calc';
import type { FailureMode, JointVerdict } from '@timbercodes/elements/joint';
import { NotChecked, ratio } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { clauseOf, type Design, shown } from './design.js';
import { legsOf } from './nails.js';

const ofForce = { unit: 'N' };
const ofThread = { unit: 'mm', label: 'threaded penetration' };

function fromTests({ options }: Design, name: 'f1' | 'f2' | 'f3'): Term {
  const [value, path] = [options[name], `options.${name}`];
  if (value === undefined)
    throw new NotChecked(`The code leaves the withdrawal parameters to tests. Give ${path}.`, path);
  return given(`f_${name[1]}`, value, path, { unit: 'MPa', role: 'strength', label: 'withdrawal parameter' });
}

/** The survey omits the penetration from the first mode; the dimensions restore it. */
function nailModes(design: Design): FailureMode[] {
  const { fastener, first, last } = design.joint;
  const { d, shank, thread } = fastener;
  const f1 = fromTests(design, 'f1');
  const held = shank === 'ringed' && thread ? term('l_t', ofThread)`min(${thread}, ${last.t})` : last.t;
  const point = {
    letter: 'withdrawal',
    mechanism: 'the point pulls out',
    value: term('F_point', ofForce)`${f1} * ${d} * ${held}`,
  };
  if (first.substance === 'steel') return [point];
  const f2 = fromTests(design, 'f2');
  const value =
    shank === 'ringed'
      ? term('F_head', ofForce)`${f2} * ${d}^2`
      : term(
          'F_head',
          ofForce,
        )`${term('f_head', { unit: 'MPa', role: 'strength' })`${f1} * ${first.t} / ${d} + ${f2}`} * ${d}^2`;
  return [point, { letter: 'pull-through', mechanism: 'the head pulls through', value }];
}

function screwModes(design: Design): FailureMode[] {
  const { joint, context } = design;
  const { d, thread } = joint.fastener;
  const f3 = fromTests(design, 'f3');
  const threaded = thread
    ? term('l_t', ofThread)`min(${thread}, ${joint.last.t})`
    : assumed(
        'l_t',
        joint.last.t.value,
        'No fastener.thread is given: the whole penetration is taken as threaded.',
        ofThread,
      );
  if (threaded.value <= d.value) {
    const message = `leaves ${shown(threaded.value, context)} of thread in the timber. Withdrawal needs more than one diameter.`;
    throw new InputError(threaded.value === thread?.value ? 'fastener.thread' : `${joint.last.path}.t`, message);
  }
  context.assume(
    'screw-head',
    "Neither the screws' own tensile strength nor the bearing of their heads is checked: the code has no rule.",
    'fastener',
  );
  const holding = term('l_ef', { unit: 'mm', label: 'thread less the point' })`${threaded} - ${d}`;
  return [
    {
      letter: 'withdrawal',
      mechanism: 'the thread pulls out',
      value: term('F_point', ofForce)`${f3} * ${holding} * ${d}`,
    },
  ];
}

export function withdrawal(design: Design, force: Term): JointVerdict {
  const { joint, kmod, gammaM } = design;
  const { kind } = joint.fastener;
  if (kind === 'bolt' || kind === 'dowel')
    throw new NotChecked(`The CIB code has no rule for ${kind}s in tension.`, 'forces.axial');
  const nailed = kind === 'nail' || kind === 'staple';
  const modes = nailed ? nailModes(design) : screwModes(design);
  const one = least(
    'F_ax_k',
    modes.map(({ value }) => value),
    { unit: 'N', label: 'characteristic capacity of one shank' },
  );
  const legs = legsOf(design);
  const count = legs ? product('n_shanks', [joint.layout.count, legs]) : joint.layout.count;
  const capacity = term('F_ax_R', {
    unit: 'N',
    label: 'capacity of the joint',
  })`${kmod} / ${gammaM} * ${count} * ${one}`;
  return { ...ratio(force, capacity, clauseOf(nailed ? '8.5.2' : '8.5.4')), modes };
}
