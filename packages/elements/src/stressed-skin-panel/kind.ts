import { sum, type Term, term } from '@timbercodes/calc';
import { type ActingLayer, layerStresses, shearFlow, stackedSection } from '@timbercodes/members/composite';
import type { Context, ElementKind } from '@timbercodes/profile';
import { blockDrawing, piled } from '../built-up/drawing.js';
import { fastenersOf } from '../built-up/fasteners.js';
import { spanByCode } from '../built-up/fields.js';
import type { Condition, Limit } from '../built-up/limits.js';
import { panelOf } from '../built-up/panel.js';
import { combinedLimit, fastenerLimits, glueLimit, isStretched, webShearLimit } from '../built-up/parts.js';
import { builtUp, type Stage } from '../built-up/rules.js';
import { type BuiltUpSection, evaluateSpan } from '../built-up/span.js';
import { timberOf } from '../built-up/timber.js';
import { ambiguousLoads, loadsByCode } from '../loads/fields.js';
import type { Supported } from '../loads/reactions.js';
import { givenLength } from '../member/index.js';
import { probeWord } from '../member/probe.js';
import { type StressedSkinPanel, stressedSkinPanelField } from './fields.js';

const ofWidth = { unit: 'mm', label: 'effective width of the skin' };

/** The length over which the skins take up their force. Over a support the points of zero moment are about 0.4 spans apart. */
function lagLength({ length, overSupport }: Condition): Term {
  const about = { unit: 'mm', label: 'length between points of zero moment, over a support', unverified: true };
  return overSupport ? term('l_0_s', about)`${length} / 2` : length;
}

function evaluate(element: StressedSkinPanel, context: Context): Supported {
  const { service, loadSharing, position = 'inner' } = element;
  const design = context.rules(builtUp).design(service, context);
  const rib = timberOf({ ...element.rib, service, loadSharing, spacing: element.spacing }, '2', 'rib', context);
  const { b, h } = rib.piece;
  const spacing = givenLength('s', element.spacing, 'spacing');
  const clear = term('b_f', { unit: 'mm', label: 'clear width between ribs' })`${spacing} - ${b}`;
  const withRib = (symbol: string, width: Term): Term =>
    position === 'edge' ? term(symbol, ofWidth)`${b} + ${width} / 2` : term(symbol, ofWidth)`${b} + ${width}`;
  const loadedWidth =
    position === 'edge' ? withRib('s_edge', clear).with({ label: 'width that loads the edge rib' }) : spacing;
  const skins = (['top', 'bottom'] as const).flatMap((side) => {
    const [fields, name] = [element[side], side === 'top' ? '1' : '3'];
    if (!fields) return [];
    const fasteners = fields.fasteners && fastenersOf(fields.fasteners, name, `${side}.fasteners`, context);
    return [
      {
        side,
        name,
        fasteners,
        panel: panelOf(fields, name, side, context),
        grainAcross: fields.faceGrain === 'across',
      },
    ];
  });
  context.assume(
    'skins',
    'The skins are continuous or fully spliced. Their bending between the ribs, and a lower skin on the bearings, are not checked.',
    'top',
  );
  if (!element.position)
    context.assume('inner-rib', 'An inner rib is checked; position: edge checks an outer one.', 'position');

  function sectionAt(stage: Stage, span: Term, hogging = false, lag = span): ReturnType<typeof stackedSection> {
    const layers = skins.map(({ side, name, panel, fasteners, grainAcross }) => {
      const width = design.skinWidth({
        panel,
        grainAcross,
        clear,
        span: lag,
        compressed: (side === 'top') !== hogging,
      });
      const slip = fasteners && {
        spacing: fasteners.spacing,
        modulus: stage.slip(fasteners.slipModulus, panel, rib.piece),
        span,
      };
      return [side, { E: stage.modulus(panel.E, panel), b: withRib(`b_ef_${name}`, width), h: panel.t, slip }] as const;
    });
    return stackedSection({ ...Object.fromEntries(layers), web: { E: stage.modulus(rib.E, rib.piece), b, h } });
  }

  function moment(M: Term, condition: Condition): Limit[] {
    const { duration, hogging } = condition.state;
    const acting = sectionAt(condition.stage, condition.length, hogging, lagLength(condition));
    const inSkins = skins.map(({ side, panel, grainAcross }): Limit => {
      const layer = acting[side] as ActingLayer;
      const stretched = isStretched(layer, condition);
      const fault = stretched ? undefined : design.skinFault?.(panel, grainAcross, clear);
      if (fault) context.skip('skin-buckling', fault, `${side}.t`);
      const limit = design.panelStrength(panel, stretched ? 'ft' : 'fc', duration);
      return {
        id: stretched ? 'tension' : 'compression',
        part: `${side} skin`,
        effect: layerStresses(acting, layer, M).mean,
        limit,
      };
    });
    return [...inSkins, combinedLimit('rib', rib, acting, acting.web, M, condition, hogging && !acting.bottom)];
  }

  function shear(V: Term, condition: Condition): Limit[] {
    const { duration, hogging } = condition.state;
    // Beside an inner support the moment has the other sign, and with it the widths of the skins change.
    const signs = element.spans.length > 1 ? [false, true] : [hogging];
    const lags = [...new Set([condition.length, lagLength(condition)])];
    const sections = signs.flatMap((sign) =>
      lags.map((lag) => sectionAt(condition.stage, condition.length, sign, lag)),
    );
    return sections.flatMap((acting) => {
      const joints = skins.flatMap(({ side, panel, fasteners }) => {
        const [layer, part] = [acting[side] as ActingLayer, `${side} skin`];
        if (fasteners)
          return fastenerLimits(part, fasteners, [panel, rib.piece], shearFlow(acting, layer, V), duration, design);
        return [
          glueLimit(
            part,
            acting,
            layer,
            V,
            b,
            design.panelStrength(panel, 'fr', duration),
            design.glueLine?.(b, panel, `${position} rib`),
          ),
        ];
      });
      return [webShearLimit('rib', rib, acting, V, condition), ...joints];
    });
  }

  const x = position === 'edge' ? clear.value / 4 : 0;
  const section: BuiltUpSection = {
    clause: design.clause('skin'),
    seat: rib,
    depth: sum('h', [h, ...skins.map(({ panel }) => panel.t)], { unit: 'mm', label: 'depth' }),
    areas: [
      [rib.piece, rib.piece.A],
      ...skins.map(
        ({ panel }) =>
          [panel, term('A_p', { unit: 'mm2', label: 'area of the skin' })`${loadedWidth} * ${panel.t}`] as const,
      ),
    ],
    web: { stuff: rib.piece, G: rib.G, area: term('A_s', { unit: 'mm2', label: 'shear area' })`${rib.piece.A} / 1.2` },
    loadedWidth,
    bendingStiffness: (stage, length) => sectionAt(stage, length).EI,
    moment,
    shear,
    drawing() {
      const [below, above] = [element.bottom, element.top].map(
        (skin) => skin && ({ x, b: loadedWidth.value, h: skin.t, look: 'panel' } as const),
      );
      return blockDrawing(
        `Section at an ${position} rib`,
        piled([below, { b: b.value, h: h.value, look: 'timber' }, above]),
      );
    },
  };
  const held = { lateralRestraint: 'continuous', restraintEdge: element.bottom ? 'both' : 'top' } as const;
  return evaluateSpan({ ...element, ...held }, section, design, context);
}

export const stressedSkinPanel: ElementKind<StressedSkinPanel> = {
  type: 'stressed-skin-panel',
  description: 'A floor or roof panel of ribs with one or two glued or nailed skins',
  fields: stressedSkinPanelField,
  byCode: spanByCode,
  ambiguous: (element) => ambiguousLoads(element, loadsByCode),
  evaluate,
  probe: probeWord,
};
