import {
  type Context,
  type Drawing,
  type ElementKind,
  type Evaluation,
  field,
  type Field,
  type Look,
  type Mark,
  type Quantity,
} from '@timbercodes/profile';
import { fireTime, warnIfUnverified } from '../fire/endurance.js';
import { fireTimeField } from '../fire/fields.js';
import { rectangleMark } from '../member/drawing.js';
import { type Board, boardJoints, boardKinds, type Cavity, type Partition, separations } from './rules.js';

/** A timber-frame wall or floor that must keep a fire from its far side. */
export interface FireSeparation extends Omit<Partition, 'unexposed'> {
  readonly time: Quantity;
  readonly unexposed?: readonly Board[];
}

const { choice, described, list, object, optional, quantity } = field;

function separationField(): Field<FireSeparation> {
  const board = object<Board>({
    kind: choice(boardKinds),
    t: described('Thickness.', quantity('length')),
    joints: described(
      'backed (default) by a member or batten, filled, or the shape of the open joint.',
      optional(choice(boardJoints)),
    ),
    density: described('Characteristic density of a wood-based board.', optional(quantity('density'))),
  });
  const cavity = object<Cavity>({
    fill: choice(['rock-fibre', 'glass-fibre', 'void']),
    depth: described('Thickness of the insulation, or depth of the void.', quantity('length')),
    density: described('Of the insulation.', optional(quantity('density'))),
  });
  return object<FireSeparation>({
    kind: described('A wall, or a floor with the fire beneath it.', choice(['wall', 'floor'])),
    time: fireTimeField(),
    exposed: described('The boards on the side of the fire, from the fire inward.', list(board, { max: 4 })),
    cavity: described('The space between the linings.', cavity),
    unexposed: described(
      'The boards on the far side, from the cavity outward; the mirror image of exposed if left out.',
      optional(list(board, { max: 4 })),
    ),
  });
}

function buildUp({ exposed, cavity, unexposed }: Partition): Drawing {
  const boards = (lining: readonly Board[]): [string, number, Look][] =>
    lining.map(({ kind, t }) => [kind, t, 'panel']);
  const layers = [
    ...boards(exposed),
    [cavity.fill, cavity.depth, cavity.fill === 'void' ? 'void' : 'guide'] as const,
    ...boards(unexposed),
  ];
  const width = 2 * layers.reduce((whole, [, t]) => whole + t, 0);
  const marks: Mark[] = [];
  let bottom = 0;
  for (const [name, t, look] of layers) {
    marks.push(rectangleMark(0, bottom, width, t, look), {
      type: 'text',
      at: [width, bottom + t / 2],
      text: [` ${name} `, { value: t, unit: 'mm' }],
      anchor: 'start',
    });
    bottom += t;
  }
  marks.push({ type: 'line-load', from: [0, 0], to: [width, 0], direction: [0, 1], text: 'fire' });
  return { type: 'drawing', title: 'Layers', marks };
}

function evaluate(element: FireSeparation, context: Context): Evaluation {
  const partition = { ...element, unexposed: element.unexposed ?? element.exposed.toReversed() };
  if (!element.unexposed)
    context.assume('mirrored-lining', 'The far side is lined as the side of the fire is.', 'unexposed');
  const verdict = context.attempt('insulation', () =>
    context.rules(separations).insulation(partition, fireTime(element.time, 'time'), context),
  );
  const exhibits = (): Drawing[] => [buildUp(partition)];
  if (!verdict) return { checks: [], exhibits };
  warnIfUnverified([verdict], context, '');
  const [{ longest }, minutes] = [context.rules(separations), verdict.capacity?.value ?? 0];
  const details =
    minutes > longest ? { timeToFailure: longest, timeToFailureIsLowerBound: true } : { timeToFailure: minutes };
  return {
    checks: [{ ...verdict, id: 'insulation', situation: 'fire', details }],
    exhibits,
  };
}

export const fireSeparation: ElementKind<FireSeparation> = {
  type: 'fire-separation',
  description: 'A timber-frame wall or floor that must keep a fire from its far side',
  fields: separationField,
  evaluate,
};
