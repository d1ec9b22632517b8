import { type Context, type ElementKind, once } from '@timbercodes/profile';
import { deflectionDetails } from '../loads/deflection.js';
import { ambiguousLoads, loadsByCode } from '../loads/fields.js';
import type { Supported } from '../loads/reactions.js';
import { sharedLateralLength } from '../member/kind.js';
import { probeWord } from '../member/probe.js';
import { designOf } from './design.js';
import { analysisExhibits, designExhibits, jointForces } from './exhibits.js';
import { frameField } from './fields.js';
import { elastic, forcesOf } from './forces.js';
import { type Frame, trussGroups } from './frame.js';
import { analysisOf, type Model, modelOf } from './model.js';
import { remarkOnGeometry } from './remarks.js';
import { frameSections } from './sections.js';
import { supportReactions, supportReport, supportsOf } from './supports.js';

/** Whether any member can be checked; says what stands in the way of the others. */
function checkable({ frame, bars }: Model, context: Context): boolean {
  const abstract = bars.find((bar) => bar.abstract);
  if (abstract) {
    const message = 'A section given as { A, I } is analysed and not checked. Give b and h for the checks.';
    context.skip('abstract-section', message, abstract.pathOf('section'));
  }
  if (frame.service === undefined)
    context.skip(
      'no-service',
      'Without service the frame is analysed as dry, and not checked. Give service.',
      'service',
    );
  return frame.service !== undefined && bars.some((bar) => !bar.abstract);
}

function evaluate(element: Frame, context: Context): Supported {
  const model = modelOf(element, context);
  remarkOnGeometry(model, context);
  const design = checkable(model, context) ? context.attempt('frame', () => designOf(model, context)) : undefined;
  const forces = once(() => design?.forces ?? forcesOf(model.parts, elastic(model.solver)));
  const supported = {
    spacing: model.bars[0]?.piece.spacing,
    reactions: once(() => supportsOf(model).map((node) => supportReactions(model, forces(), node))),
  };
  if (!design) {
    const details = (): Record<string, unknown> => ({ analysis: analysisOf(model) });
    return { ...supported, checks: [], details, exhibits: () => analysisExhibits(model) };
  }
  const reports = once(() =>
    supportsOf(model).map((node) => supportReport(model, forces(), design.combinations, node)),
  );
  const ends = once(() => jointForces(model, design));
  return {
    ...supported,
    checks: design.checks,
    details: () => ({
      analysis: analysisOf(model),
      reactions: reports(),
      deflections: deflectionDetails(design.deflections),
      jointForces: ends(),
    }),
    exhibits: () => designExhibits(model, design, reports(), ends()),
  };
}

const sizes = [...loadsByCode, 'Fx', 'Fy', 'M'];

export const frame: ElementKind<Frame> = {
  type: 'frame',
  description: 'A plane frame or roof truss under unfactored loads',
  fields: frameField,
  byCode: [...sizes, ...trussGroups],
  ambiguous: (element) => [
    ...ambiguousLoads(element, sizes),
    ...(element.length?.lateral === undefined ? [] : [sharedLateralLength]),
  ],
  evaluate,
  sections: frameSections,
  probe: probeWord,
};
