import { given, type Term, term } from '@timbercodes/calc';
import { thinWebbedSection } from '@timbercodes/members/composite';
import type { Context, Drawing, ElementKind } from '@timbercodes/profile';
import { type Block, blockDrawing } from '../built-up/drawing.js';
import type { Condition, Limit } from '../built-up/limits.js';
import { panelOf } from '../built-up/panel.js';
import { flangeLimits, glueLimit } from '../built-up/parts.js';
import { builtUp, type Stage, type ThinWeb } from '../built-up/rules.js';
import { evaluateSpan } from '../built-up/span.js';
import { timberOf } from '../built-up/timber.js';
import { ambiguousLoads, loadsByCode } from '../loads/fields.js';
import type { Supported } from '../loads/reactions.js';
import { givenLength } from '../member/index.js';
import { probeWord } from '../member/probe.js';
import { webBucklingChecks, type WebStresses } from './buckling.js';
import { type WebbedBeam, webbedBeamField } from './fields.js';

function drawingOf({ shape, depth, flange, bottomFlange = flange, web: { t }, groove }: WebbedBeam): Drawing {
  const [top, bottom] = [flange.section, bottomFlange.section];
  const split = shape === 'I' && groove === undefined ? t : 0;
  const [low, high] = groove === undefined ? [0, depth] : [bottom.h - groove, depth - top.h + groove];
  const beside = (Math.max(top.b, bottom.b) + t) / 2;
  return blockDrawing(`Section, ${shape} beam`, [
    { y: 0, b: bottom.b + split, h: bottom.h, look: 'timber' },
    { y: depth - top.h, b: top.b + split, h: top.h, look: 'timber' },
    ...(shape === 'box' ? [-beside, beside] : [0]).map((x): Block => ({
      x,
      y: low,
      b: t,
      h: high - low,
      look: 'panel',
    })),
  ]);
}

const [inMm, inMm2] = [{ unit: 'mm' }, { unit: 'mm2' }];
const stress = (symbol: string, value: number, path: string): Term => given(symbol, value, path, { unit: 'MPa' });

function evaluate(element: WebbedBeam, context: Context): Supported {
  const { shape, flange, bottomFlange, service, spacing, loadSharing } = element;
  const design = context.rules(builtUp).design(service, context);
  const common = { service, spacing, loadSharing };
  const top = timberOf({ ...flange, ...common }, '1', 'flange', context);
  const bottom = timberOf(
    { ...(bottomFlange ?? flange), ...common },
    '3',
    bottomFlange ? 'bottomFlange' : 'flange',
    context,
  );
  const panel = panelOf(element.web, 'w', 'web', context);
  const [depth, groove] = [givenLength('h', element.depth, 'depth'), givenLength('h_g', element.groove, 'groove')];
  const [h1, h3] = [top.piece.h, bottom.piece.h];
  const moduli = element.web.bendingModuli;
  const web: ThinWeb = {
    panel,
    clearDepth: term('h_w', { unit: 'mm', label: 'clear depth of the web' })`${depth} - ${h1} - ${h3}`,
    flangeDepth: term('h_f', { unit: 'mm', label: 'mean depth of the flanges' })`(${h1} + ${h3}) / 2`,
    G: stress('G_w', element.web.G, 'web.G'),
    bending: moduli && {
      along: stress('E_L', moduli.along, 'web.bendingModuli.along'),
      across: stress('E_T', moduli.across, 'web.bendingModuli.across'),
    },
  };
  const bw = shape === 'box' ? term('b_w', { unit: 'mm', label: 'thickness of both webs' })`2 * ${panel.t}` : panel.t;
  const area = term('A_s', { unit: 'mm2', label: 'shear area' })`${bw} * (${web.clearDepth} + ${web.flangeDepth})`;
  const sectionAt = (stage: Stage): ReturnType<typeof thinWebbedSection> =>
    thinWebbedSection({
      depth,
      groove,
      top: { E: stage.modulus(top.E, top.piece), b: top.piece.b, h: h1 },
      bottom: { E: stage.modulus(bottom.E, bottom.piece), b: bottom.piece.b, h: h3 },
      web: { E: stage.modulus(panel.E, panel), b: bw },
    });
  context.assume(
    'web-stiffeners',
    'The webs have stiffeners at supports and point loads, and their joints carry the full shear.',
    'web',
  );

  function moment(M: Term, condition: Condition): Limit[] {
    const section = sectionAt(condition.stage);
    const { duration, hogging } = condition.state;
    const { E, h, a } = section.web;
    const edge = term('sigma_w', { unit: 'MPa', label: 'stress at the edge of the web' });
    const [upper, lower] = [
      edge`${E} * (${h} / 2 - ${a}) * ${M} / ${section.EI}`,
      edge`${E} * (${h} / 2 + ${a}) * ${M} / ${section.EI}`,
    ];
    return [
      ...flangeLimits('top flange', top, section, section.top, M, condition),
      ...flangeLimits('bottom flange', bottom, section, section.bottom, M, condition),
      {
        id: 'compression',
        part: 'web',
        effect: hogging ? lower : upper,
        limit: design.panelStrength(panel, 'fc', duration),
      },
      {
        id: 'tension',
        part: 'web',
        effect: hogging ? upper : lower,
        limit: design.panelStrength(panel, 'ft', duration),
      },
    ];
  }

  function shear(V: Term, { stage, state: { duration } }: Condition): Limit[] {
    const section = sectionAt(stage);
    const each = shape === 'box' ? term('V_w', { unit: 'N', label: 'shear force in one web' })`${V} / 2` : V;
    const glue = (['top', 'bottom'] as const).map((side) => {
      const line = groove ?? section[side].h;
      const width = term('b_g', { unit: 'mm', label: 'both glue lines' })`2 * ${line}`;
      return glueLimit(
        `${side} flange`,
        section,
        section[side],
        V,
        width,
        design.panelStrength(panel, 'fr', duration),
        design.glueLine?.(line, panel, shape),
      );
    });
    return [{ id: 'shear', part: 'web', effect: each, limit: design.webShear(web, duration) }, ...glue];
  }

  const stresses: WebStresses = (M, V, hogging) => {
    const section = sectionAt(design.stages[0]);
    const reach = (side: 'top' | 'bottom'): Term =>
      term(`y_${side}`, inMm)`abs(${section[side].a}) - ${section[side].h} / 2`;
    const [pressed, other] = hogging ? [reach('bottom'), reach('top')] : [reach('top'), reach('bottom')];
    // A web that is compressed over less than a third of its depth is taken as compressed over a third.
    const y = term('y_c', { unit: 'mm', label: 'depth of web in compression' })`max(${pressed}, ${other} / 2)`;
    return {
      normal: term('sigma_w', { unit: 'MPa' })`${section.web.E} * ${y} * ${M} / ${section.EI}`,
      ratio: term('mu', { label: 'ratio of the stresses at the edges' })`max(-2, -${other} / ${y})`,
      shear: term('tau_w', { unit: 'MPa' })`${V} / ${area}`,
    };
  };

  const webDepth = groove ? term('h_b', inMm)`${web.clearDepth} + 2 * ${groove}` : depth;
  return evaluateSpan(
    element,
    {
      clause: design.clause('webbed'),
      seat: bottom,
      depth,
      areas: [
        [top.piece, top.piece.A],
        [bottom.piece, bottom.piece.A],
        [panel, term('A_w', inMm2)`${bw} * ${webDepth}`],
      ],
      web: { stuff: panel, G: () => web.G, area, thin: true },
      bendingStiffness: (stage) => sectionAt(stage).EI,
      moment,
      shear,
      further: (loaded, combinations) => webBucklingChecks(loaded, combinations, web, stresses, design, context),
      drawing: () => drawingOf(element),
    },
    design,
    context,
  );
}

export const webbedBeam: ElementKind<WebbedBeam> = {
  type: 'webbed-beam',
  description: 'A glued I or box beam with timber flanges and panel webs',
  fields: webbedBeamField,
  byCode: loadsByCode,
  ambiguous: (element) => ambiguousLoads(element, loadsByCode),
  evaluate,
  probe: probeWord,
};
