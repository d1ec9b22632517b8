import { term, type Term } from '@timbercodes/calc';
import type { Partition } from '@timbercodes/elements/fire-separation';
import { type InsulatingLayer, insulationTime } from '@timbercodes/fire';
import { type Context, ratio, type Verdict } from '@timbercodes/profile';
import { annexE, boardTime, cavityTime, jointFactor, outside, placed } from './layers.js';
import { positionFactors } from './positions.js';

/** The minutes up to which the method holds. */
export const longest = 60;

/** The component additive method of EN 1995-1-2 Annex E, for up to 60 minutes of the standard fire. */
export function insulation(partition: Partition, time: Term, context: Context): Verdict {
  if (time.value > longest) outside(`more than ${longest} min`, 'time');
  const { cavity } = partition;
  const before = partition.exposed.length;
  const exposed = partition.exposed.map((board, index) => placed(board, index + 1, `exposed[${index}]`));
  const unexposed = partition.unexposed.map((board, index) => placed(board, before + index + 2, `unexposed[${index}]`));
  const positions = positionFactors(exposed, cavity, unexposed);
  const layers = [...exposed, ...unexposed].map((board, index): InsulatingLayer => {
    const inWall = positions[index] as Term;
    const position =
      partition.kind === 'floor' && index < before
        ? term(`${inWall.symbol}_floor`, { ...annexE, condition: 'a ceiling' })`0.8 * ${inWall}`
        : inWall;
    return { basic: boardTime(board, context), position, joints: jointFactor(board, context) };
  });
  const one = (symbol: string): Term => term(`${symbol}_${before + 1}`, { condition: 'the cavity' })`1`;
  layers.splice(before, 0, { basic: cavityTime(cavity, before + 1), position: one('k_pos'), joints: one('k_j') });

  context.assume(
    'integrity',
    'Integrity is met where insulation is. The heat passes through the cavity; there is no opening, socket or pipe.',
  );
  context.assume(
    'lining-details',
    'Panels are at least 8 mm and 1/70 of their span thick. Edges are nailed at up to 150 mm or screwed at up to 250 mm (gypsum: 200 mm, and 300 mm within), and joints of two layers are 60 mm apart.',
  );
  return ratio(time, insulationTime(layers).with(annexE), annexE.clause);
}
