import { type Context, type ElementKind, once, oneSection, type Outcome } from '@timbercodes/profile';
import { beamDeflections } from '../beam/deflection.js';
import { beamExhibits } from '../beam/exhibits.js';
import { reactionsOf, supportReports } from '../beam/reactions.js';
import { remarkOn } from '../beam/remarks.js';
import { strengthCombinations } from '../loads/combinations.js';
import { deflectionCheck, deflectionDetails } from '../loads/deflection.js';
import { ambiguousLoads, loadsByCode } from '../loads/fields.js';
import { showing } from '../loads/governing.js';
import type { Supported } from '../loads/reactions.js';
import { sectionDrawing } from '../member/index.js';
import { probeWord } from '../member/probe.js';
import { shapeElevation, stressPlot } from './exhibits.js';
import { type ShapedBeam, shapedBeamField } from './fields.js';
import { type LoadedShape, loadedShape } from './loaded.js';
import { ShapeChecks } from './strength.js';

function remarkOnShape({ apex, outline }: LoadedShape, checks: readonly Outcome[], context: Context): void {
  context.assume('full-shear', 'Loads near the supports count in full in the shear.', 'loads');
  if (apex?.curve) {
    const message =
      'One support slides freely, so there is no thrust. The axial force in the sloping legs is neglected, and bearing is taken as square to the grain.';
    context.assume('sliding-support', message, 'shape');
  }
  if (checks.some(({ id }) => id === 'lateral-buckling')) {
    const message =
      'Lateral buckling is a check apart from bending. For it the beam is taken as straight, with its greatest depth throughout and its greatest bending stress.';
    context.assume('buckling-depth', message, 'lateralRestraint');
  }
  if (outline.span < 4 * outline.greatestDepth.value)
    context.warn(
      'deep-beam',
      'The span is under four times the greatest depth, where beam theory is doubtful.',
      'span',
    );
}

function evaluate(element: ShapedBeam, context: Context): Supported {
  const shape = loadedShape(element, context);
  const combinations = strengthCombinations(element, shape.cases, context);
  const checks = new ShapeChecks(shape, combinations, context).all();
  if (checks[0]) checks[0] = showing(checks[0], [shape.selfWeight]);
  const deflections = beamDeflections(shape, context);
  const deflection = deflectionCheck(deflections);
  if (deflection) checks.push(showing(deflection, [shape.stiffness.E, shape.stiffness.shear?.G]));
  remarkOn(shape, combinations, context);
  remarkOnShape(shape, checks, context);

  const reports = once(() => supportReports(shape, combinations, context));
  return {
    checks,
    spacing: shape.piece.spacing,
    reactions: once(() => reactionsOf(shape)),
    details: () => ({
      apexDepth: shape.outline.greatestDepth.value,
      reactions: reports(),
      deflections: deflectionDetails(deflections),
    }),
    exhibits: () => {
      const criterion = deflection?.details?.['criterion'];
      const [, , table, ...rest] = beamExhibits(shape, combinations, deflections, criterion, reports());
      const section = { ...sectionDrawing(shape.deepest), title: `Deepest section, ${shape.piece.material.name}` };
      return [shapeElevation(shape), section, ...(table ? [table] : []), stressPlot(shape, combinations), ...rest];
    },
  };
}

export const shapedBeam: ElementKind<ShapedBeam> = {
  type: 'shaped-beam',
  description: 'A tapered, curved or pitched cambered glulam beam under unfactored loads',
  fields: shapedBeamField,
  byCode: [...loadsByCode, 'apexDepth'],
  ambiguous: (element) => ambiguousLoads(element, loadsByCode),
  evaluate,
  sections: oneSection,
  probe: probeWord,
};
