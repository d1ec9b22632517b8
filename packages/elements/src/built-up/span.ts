// The way from a built-up beam's loads to its checks. The analysis, the combinations and the sheet are those of a beam.
import { greatest, sum, type Term, term } from '@timbercodes/calc';
import { type Context, type Drawing, once, type Outcome } from '@timbercodes/profile';
import { beamDeflections } from '../beam/deflection.js';
import { beamExhibits } from '../beam/exhibits.js';
import { vibrationChecks } from '../beam/floor.js';
import { type LoadedBeam, loadedBeam } from '../beam/loaded-beam.js';
import { reactionsOf, supportReports } from '../beam/reactions.js';
import { remarkOn } from '../beam/remarks.js';
import { beams } from '../beam/rules.js';
import type { Stiffness } from '../beam/stiffness.js';
import { strengthChecks } from '../beam/strength.js';
import { type NamedCombination, strengthCombinations } from '../loads/combinations.js';
import { deflectionCheck, deflectionDetails } from '../loads/deflection.js';
import { showing } from '../loads/governing.js';
import { type Supported, unfactored } from '../loads/reactions.js';
import { loads } from '../loads/rules.js';
import { weightOf } from '../loads/self-weight.js';
import { givenLength, members, type Piece, sectionOf } from '../member/index.js';
import type { SpanFields } from './fields.js';
import { limitChecks, type Limits, waveLength } from './limits.js';
import { type BuiltUpDesign, isPanel, meanModuli, type Stage, type PartMaterial } from './rules.js';
import type { Timber } from './timber.js';

/** What a kind of built-up beam says of its section. */
export interface BuiltUpSection extends Limits {
  /** The timber that rests on the supports. */
  readonly seat: Timber;
  readonly depth: Term;
  /** For self-weight. */
  readonly areas: readonly (readonly [PartMaterial, Term])[];
  bendingStiffness(stage: Stage, length: Term): Term;
  /** What deforms in shear. */
  readonly web: { readonly stuff: PartMaterial; readonly G: () => Term; readonly area: Term; readonly thin?: boolean };
  /** The width from which area loads come, where that is not the spacing. */
  readonly loadedWidth?: Term;
  further?(loaded: LoadedBeam, combinations: readonly NamedCombination[]): Outcome[];
  drawing(): Drawing;
}

/** The weight for each mm of parts with these areas. */
export function weightOfParts(
  areas: BuiltUpSection['areas'],
  context: Context,
): { readonly weight: Term; readonly guessed: boolean } {
  const parts = areas.map(([stuff, area]) =>
    weightOf(isPanel(stuff) ? stuff.density : context.rules(loads).meanDensity(stuff, context), area, context),
  );
  const weight = sum(
    'q_self',
    parts.map((part) => part.weight.named('q_part')),
    { unit: 'N/mm', label: 'self-weight' },
  );
  return { weight, guessed: parts.some(({ guessed }) => guessed) };
}

/** The deflection that creep adds over the elastic one, under the load case and in the span where that is most. */
function creepOf(now: LoadedBeam, later: LoadedBeam): Term {
  const about = { label: 'creep factor of the whole member' };
  const ratios = now.layout.segments.flatMap((segment, index) =>
    now.cases.flatMap((loadCase) => {
      const [down, up] = [
        now.response.deflection(unfactored(loadCase), segment, 1),
        now.response.deflection(unfactored(loadCase), segment, -1),
      ];
      const [peak, sense] = down.size >= up.size ? ([down, 1] as const) : ([up, -1] as const);
      const final = later.response.deflection(unfactored(loadCase), later.layout.segments[index] ?? segment, sense);
      return peak.size > 1e-6 ? [{ peak, final }] : [];
    }),
  );
  // A span that barely moves under a case says nothing of creep.
  const largest = Math.max(...ratios.map(({ peak }) => peak.size));
  const most = ratios
    .filter(({ peak }) => peak.size >= largest / 4)
    .toSorted((a, b) => b.final.size / b.peak.size - a.final.size / a.peak.size)[0];
  if (!most) return greatest('k_def', [], about);
  const [elastic, crept] = [
    most.peak.demand().with({ label: 'with mean moduli' }, 'u_mean'),
    most.final.demand().with({ label: 'with final moduli' }, 'u_crept'),
  ];
  return term('k_def', about)`max(0, ${crept} / ${elastic} - 1)`;
}

export function evaluateSpan(
  element: SpanFields,
  section: BuiltUpSection,
  design: BuiltUpDesign,
  context: Context,
): Supported {
  const { seat, web } = section;
  const { spans } = element;
  const piece: Piece = {
    ...seat.piece,
    ...sectionOf(seat.piece.b, section.depth),
    spacing: section.loadedWidth ?? seat.piece.spacing,
  };
  const beam = { ...element, material: piece.material.name, section: { b: piece.b.value, h: piece.h.value } };
  const shortest = Math.min(...spans);
  const length = waveLength({ length: givenLength('L', shortest, `spans[${spans.indexOf(shortest)}]`) }, spans.length);
  const sheared = web.thin
    ? (element.shearDeformation ?? true)
    : context.rules(beams).shearDeformation(element.shearDeformation, context, piece);
  const stiffnessAt = (stage: Stage): Stiffness => ({
    E: seat.E,
    A: piece.A,
    I: term('I_ef', {
      unit: 'mm4',
      label: 'second moment of area, in terms of one modulus',
    })`${section.bendingStiffness(stage, length)} / ${seat.E}`,
    shear: sheared ? { G: stage.modulus(web.G(), web.stuff), area: web.area } : undefined,
  });
  const own = element.selfWeight === false ? undefined : weightOfParts(section.areas, context);
  const loadedAt = (stage: Stage): LoadedBeam =>
    loadedBeam(beam, context, { piece, own, stiffness: stiffnessAt(stage) });
  const loaded = loadedAt(meanModuli);
  const combinations = strengthCombinations(element, loaded.cases, context);

  const checks = [
    ...limitChecks(loaded, combinations, design.stages, section, context),
    ...(section.further?.(loaded, combinations) ?? []),
    ...strengthChecks(loaded, combinations, context.rules(members).design(piece, context), context, [
      'bending',
      'shear',
    ]),
  ];
  const creep = design.crept && creepOf(loaded, loadedAt(design.crept));
  const deflections = beamDeflections({ ...loaded, piece: { ...piece, creep } }, context);
  const deflection = deflectionCheck(deflections);
  const { I, shear } = loaded.stiffness;
  if (deflection)
    checks.push(loaded.byFormula ? deflection : showing(deflection, [I, shear?.G, shear?.area, own?.weight]));
  checks.push(...vibrationChecks(loaded, context, web.thin));
  remarkOn(loaded, combinations, context);

  const reports = once(() => supportReports(loaded, combinations, context));
  return {
    checks,
    spacing: piece.spacing,
    reactions: once(() => reactionsOf(loaded)),
    details: () => ({
      bendingStiffness: seat.E.value * I.value,
      reactions: reports(),
      deflections: deflectionDetails(deflections),
    }),
    exhibits: () =>
      beamExhibits(loaded, combinations, deflections, deflection?.details?.['criterion'], reports()).map((exhibit) =>
        exhibit.type === 'drawing' && exhibit.small ? section.drawing() : exhibit,
      ),
  };
}
