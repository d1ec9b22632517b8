import { type Context, type ElementKind, once, oneSection } from '@timbercodes/profile';
import { withFire } from '../fire/in-fire.js';
import { strengthCombinations } from '../loads/combinations.js';
import { deflectionCheck, deflectionDetails } from '../loads/deflection.js';
import { ambiguousLoads, loadsByCode } from '../loads/fields.js';
import { showing } from '../loads/governing.js';
import type { Supported } from '../loads/reactions.js';
import { members } from '../member/index.js';
import { sharedLateralLength } from '../member/kind.js';
import { probeWord } from '../member/probe.js';
import { beamDeflections } from './deflection.js';
import { beamExhibits } from './exhibits.js';
import { type Beam, beamField } from './fields.js';
import { holeChecks } from './holes.js';
import { vibrationChecks } from './floor.js';
import { loadedBeam } from './loaded-beam.js';
import { reactionsOf, supportReports } from './reactions.js';
import { remarkOn } from './remarks.js';
import { strengthChecks } from './strength.js';
import { withSpan } from './with-span.js';

function evaluate(element: Beam, context: Context): Supported {
  const loaded = loadedBeam(element, context);
  const combinations = strengthCombinations(element, loaded.cases, context);
  const checks = strengthChecks(loaded, combinations, context.rules(members).design(loaded.piece, context), context);
  if (element.holes) checks.push(...holeChecks(loaded, combinations, context));
  const deflections = beamDeflections(loaded, context);
  const deflection = deflectionCheck(deflections);
  if (deflection) checks.push(deflection);
  if (!loaded.byFormula) {
    const { E, I, shear } = loaded.stiffness;
    const weight = element.selfWeight === false ? undefined : loaded.actions[0]?.size;
    checks.forEach((one, index) => {
      checks[index] = showing(one, one === deflection ? [E, I, shear?.G, shear?.area] : index === 0 ? [weight] : []);
    });
  }
  checks.push(...vibrationChecks(loaded, context));
  remarkOn(loaded, combinations, context);

  const reports = once(() => supportReports(loaded, combinations, context));
  const cold: Supported = {
    checks,
    spacing: loaded.piece.spacing,
    reactions: once(() => reactionsOf(loaded)),
    details: () => ({ reactions: reports(), deflections: deflectionDetails(deflections) }),
    exhibits: () => beamExhibits(loaded, combinations, deflections, deflection?.details?.['criterion'], reports()),
  };
  return withFire(cold, element.fire, loaded, context, (inFire, resist, quiet) =>
    strengthChecks(loaded, inFire, resist, quiet, ['bearing']),
  );
}

export const beam: ElementKind<Beam> = {
  type: 'beam',
  description: 'A joist, bearer, girder, header, lintel, purlin or rafter, under unfactored loads',
  fields: beamField,
  byCode: loadsByCode,
  ambiguous: (element) => [
    ...ambiguousLoads(element, loadsByCode),
    ...(element.length?.lateral === undefined ? [] : [sharedLateralLength]),
  ],
  evaluate,
  sections: oneSection,
  withSpan,
  probe: probeWord,
};
