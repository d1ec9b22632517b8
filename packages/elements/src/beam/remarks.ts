import type { Context } from '@timbercodes/profile';
import type { NamedCombination } from '../loads/combinations.js';
import { warnOfGuessedWeight } from '../loads/self-weight.js';
import { warnOfUplift } from '../loads/support-report.js';
import { warnIfImplausible } from '../member/index.js';
import { usualLength } from '../member/plausible.js';
import type { LoadedBeam } from './loaded-beam.js';

function warnOfGeometry({ beam, piece, layout }: LoadedBeam, context: Context): void {
  const { spans, overhangs, lateralRestraint, length, camber } = beam;
  spans.forEach((span, index) => warnIfImplausible(span, [200, 50_000], 'mm', `spans[${index}]`, context));
  warnIfImplausible(overhangs?.left || undefined, [20, 20_000], 'mm', 'overhangs.left', context);
  warnIfImplausible(overhangs?.right || undefined, [20, 20_000], 'mm', 'overhangs.right', context);
  if (lateralRestraint !== 'continuous')
    warnIfImplausible(lateralRestraint, [50, 100_000], 'mm', 'lateralRestraint', context);
  warnIfImplausible(length?.lateral, usualLength, 'mm', 'length.lateral', context);
  warnIfImplausible(camber, [0, layout.length / 30], 'mm', 'camber', context);
  if (layout.segments.some((one) => !one.overhang && one.length.value < 2 * piece.h.value)) {
    context.warn('deep-beam', 'A span is shorter than twice the depth, where beam theory does not hold.', 'spans');
  }
  if (!layout.slope && (length?.y ?? length?.z) !== undefined) {
    context.warn(
      'unused-length',
      'A level beam has no axial force, so length.y and length.z have no effect.',
      'length',
    );
  }
}

/** Says what the job leaves undescribed, and what the engineer must act on. */
export function remarkOn(loaded: LoadedBeam, combinations: readonly NamedCombination[], context: Context): void {
  const { beam, layout, cases, response } = loaded;
  warnOfGeometry(loaded, context);
  if (!beam.bearing) {
    context.assume('no-bearing', 'No bearing length is given, so bearing is not checked.', 'bearing');
  }
  if (beam.lateralRestraint === undefined && beam.length?.lateral === undefined) {
    context.assume(
      'restrained-at-supports',
      'No lateralRestraint is given: the beam is held sideways, and against twist, at its supports alone.',
      'lateralRestraint',
    );
  }
  for (const { name, type, concentrated } of cases) {
    if (concentrated || (type !== 'floor' && type !== 'roof')) continue;
    context.assume(
      'no-concentrated-load',
      `No concentrated ${name} load is given. Loading codes ask for one, and it often governs short spans.`,
      'loads',
    );
  }
  if (layout.slope) {
    context.assume(
      'sloping-supports',
      'Every support holds the sloping beam vertically, and the lowest also horizontally; bearing is taken as square to the grain. Rafters that lean on each other are a frame.',
      'slope',
    );
  }
  let lifts = false;
  for (const support of loaded.senses.includes(-1) ? layout.supports : []) {
    if (warnOfUplift(support.name, combinations, (sum, sense) => response.reaction(sum, support, sense), context))
      lifts = true;
  }
  if (lifts && loaded.guessedWeight) warnOfGuessedWeight(context);
}
