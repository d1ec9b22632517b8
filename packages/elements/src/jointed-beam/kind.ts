import { sum, type Term, term } from '@timbercodes/calc';
import { type ActingLayer, shearFlow, stackedSection } from '@timbercodes/members/composite';
import type { Context, ElementKind } from '@timbercodes/profile';
import { blockDrawing, piled } from '../built-up/drawing.js';
import { fastenersOf } from '../built-up/fasteners.js';
import { spanByCode } from '../built-up/fields.js';
import { combinedLimit, fastenerLimits, webShearLimit } from '../built-up/parts.js';
import { builtUp, type Stage } from '../built-up/rules.js';
import { type BuiltUpSection, evaluateSpan } from '../built-up/span.js';
import { timberOf } from '../built-up/timber.js';
import { ambiguousLoads, loadsByCode } from '../loads/fields.js';
import type { Supported } from '../loads/reactions.js';
import { probeWord } from '../member/probe.js';
import { type JointedBeam, jointedBeamField } from './fields.js';

function evaluate(element: JointedBeam, context: Context): Supported {
  const { service, spacing, loadSharing } = element;
  const design = context.rules(builtUp).design(service, context);
  const common = { service, spacing, loadSharing };
  const web = timberOf({ ...element.web, ...common }, '2', 'web', context);
  const flanges = (['top', 'bottom'] as const).flatMap((side) => {
    const [fields, name] = [element[side], side === 'top' ? '1' : '3'];
    if (!fields) return [];
    const fasteners = fastenersOf(fields.fasteners, name, `${side}.fasteners`, context);
    return [{ side, fasteners, timber: timberOf({ ...fields, ...common }, name, side, context) }];
  });
  if (element.loads.some((load) => load.at !== undefined))
    context.assume(
      'gamma-point-loads',
      'The gamma method is made for distributed load; under a point load it understates the stresses a little.',
      'loads',
    );

  function sectionAt(stage: Stage, span: Term): ReturnType<typeof stackedSection> {
    const layers = flanges.map(({ side, fasteners, timber: { E, piece } }) => {
      const slip = { spacing: fasteners.spacing, modulus: stage.slip(fasteners.slipModulus, piece, web.piece), span };
      return [side, { E: stage.modulus(E, piece), b: piece.b, h: piece.h, slip }] as const;
    });
    return stackedSection({
      ...Object.fromEntries(layers),
      web: { E: stage.modulus(web.E, web.piece), b: web.piece.b, h: web.piece.h },
    });
  }
  const timbers = [web, ...flanges.map(({ timber }) => timber)];
  const lowest = flanges.find(({ side }) => side === 'bottom')?.timber ?? web;
  // A reaction passes through the bottom flange into the web, and the narrower of the two is crushed first.
  const seat = lowest.piece.b.value <= web.piece.b.value ? lowest : web;
  if (element.bearing && seat !== lowest)
    context.assume(
      'web-bearing',
      'Bearing is checked on the web, which is narrower than the flange under it.',
      'bearing',
    );
  const section: BuiltUpSection = {
    clause: design.clause('jointed'),
    seat,
    depth: sum(
      'h',
      timbers.map(({ piece }) => piece.h),
      { unit: 'mm', label: 'depth' },
    ),
    areas: timbers.map(({ piece }) => [piece, piece.A]),
    web: { stuff: web.piece, G: web.G, area: term('A_s', { unit: 'mm2', label: 'shear area' })`${web.piece.A} / 1.2` },
    bendingStiffness: (stage, length) => sectionAt(stage, length).EI,
    moment(M, condition) {
      const acting = sectionAt(condition.stage, condition.length);
      const pressed = condition.state.hogging ? 'bottom' : 'top';
      return [
        combinedLimit('web', web, acting, acting.web, M, condition, !acting[pressed]),
        ...flanges.map(({ side, timber }) =>
          combinedLimit(`${side} flange`, timber, acting, acting[side] as ActingLayer, M, condition, side === pressed),
        ),
      ];
    },
    shear(V, condition) {
      const acting = sectionAt(condition.stage, condition.length);
      return [
        webShearLimit('web', web, acting, V, condition),
        ...flanges.flatMap(({ side, timber, fasteners }) => {
          const layer = acting[side] as ActingLayer;
          // A deep flange has the peak of the shear stress within itself; mirrored, its free edge is its lower one.
          const mirrored = { ...layer, a: term(`a_${layer.name}_abs`, { unit: 'mm' })`abs(${layer.a})` };
          const own = {
            ...acting,
            web: {
              ...mirrored,
              a: layer.gamma ? term('a_ef', { unit: 'mm' })`${layer.gamma} * ${mirrored.a}` : mirrored.a,
            },
            bottom: undefined,
          };
          return [
            webShearLimit(`${side} flange`, timber, own, V, condition),
            ...fastenerLimits(
              `${side} flange`,
              fasteners,
              [timber.piece, web.piece],
              shearFlow(acting, layer, V),
              condition.state.duration,
              design,
            ),
          ];
        }),
      ];
    },
    drawing: () =>
      blockDrawing(
        'Section',
        piled([element.bottom, element.web, element.top].map((part) => part && { ...part.section, look: 'timber' })),
      ),
  };
  return evaluateSpan(element, section, design, context);
}

export const jointedBeam: ElementKind<JointedBeam> = {
  type: 'jointed-beam',
  description: 'A T or I beam of timbers that are nailed, screwed or bolted together',
  fields: jointedBeamField,
  byCode: spanByCode,
  ambiguous: (element) => ambiguousLoads(element, loadsByCode),
  evaluate,
  probe: probeWord,
};
