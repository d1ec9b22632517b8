import { readRecords } from '@timbercodes/input/samples';
import { gradingDocument, materialBlock } from '@timbercodes/report/statistics';
import { gradeSample, type GradingOptions } from '@timbercodes/statistics/grading';
import { InputError } from '@timbercodes/units';
import type { Format } from '../../options.js';
import { deliver, deliverDocument } from '../../output.js';
import { refuseFlags, showsSteps, skippedRows, withReading, withTestsIn } from '../../study.js';
import type { CharacteristicOptions } from './command.js';

function needed(options: CharacteristicOptions, name: 'column' | 'modulus' | 'density'): string {
  const column = options[name];
  if (column === undefined)
    throw new InputError(
      `--${name}`,
      'is missing. A class needs the columns of bending strength (--column), --modulus and --density.',
    );
  return column;
}

/** The strength class that bending tests earn, as a report or as a material block. */
export async function deliverClass(file: string, format: Format, options: CharacteristicOptions): Promise<void> {
  refuseFlags(
    options,
    ['knownCov', 'confidence', 'factor', 'declared', 'kind'],
    'has no use with --class. Leave it out.',
  );
  refuseFlags(options, ['unit'], "has no use with --class. Name each column's unit in its heading, such as fm [MPa].");
  if (typeof options.material === 'string')
    throw new InputError('--material', 'takes no property with --class, which gives them all.');
  const fields = {
    fm: { column: needed(options, 'column'), as: 'stress' },
    E: { column: needed(options, 'modulus'), as: 'stress' },
    density: { column: needed(options, 'density'), as: 'density' },
    subSample: { column: options.by, as: 'text' },
    moisture: { column: options.moisture, as: 'number' },
    h: { column: options.depth, as: 'length' },
    span: { column: options.span, as: 'length' },
    shearSpan: { column: options.shearSpan, as: 'length' },
  } as const;
  const settings: GradingOptions = {
    wood: options.class ?? 'softwood',
    method: options.method as GradingOptions['method'],
    modulus: options.globalModulus ? 'global' : 'local',
    wholePiece: options.wholePiece,
  };
  const study = await withTestsIn(
    file,
    options,
    Object.values(fields).map(({ column }) => column),
    (table) => {
      const { records, skipped } = readRecords(table, fields);
      const graded = withReading(gradeSample(records, settings), table);
      return { ...graded, assumptions: [...graded.assumptions, ...skippedRows(skipped)] };
    },
  );
  if (options.material && format === 'text') {
    const sizes = study.subSamples.map(({ n }) => n).join(' + ');
    const comments = [
      `EN 384 on ${sizes} pieces: ${study.class.name ?? 'no class'}. All but fm, E and density are derived, by unverified formulas.`,
      ...study.warnings.map(({ message }) => `Warning: ${message}`),
    ];
    return deliver(materialBlock(study.material, comments), options);
  }
  await deliverDocument(gradingDocument(study, showsSteps(format, options)), study, format, options);
}
