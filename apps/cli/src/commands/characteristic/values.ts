import { readSamples } from '@timbercodes/input/samples';
import { characteristicDocument, materialBlock } from '@timbercodes/report/statistics';
import {
  type MethodName,
  studySample,
  testedMaterial,
  type TestedProperty,
  usualMethod,
} from '@timbercodes/statistics/characteristic';
import { InputError } from '@timbercodes/units';
import { exitStatus } from '../../exit-status.js';
import type { Format } from '../../options.js';
import { deliver, deliverDocument } from '../../output.js';
import { refuseFlags, showsSteps, withReading, withTestsIn } from '../../study.js';
import type { CharacteristicOptions } from './command.js';

/** Characteristic values of one column, as a report or as material blocks. */
export async function deliverValues(file: string, format: Format, options: CharacteristicOptions): Promise<void> {
  refuseFlags(
    options,
    ['modulus', 'density', 'moisture', 'depth', 'span', 'shearSpan', 'globalModulus', 'wholePiece'],
    'is for a strength class. Add --class softwood or --class hardwood.',
  );
  if (options.material === true)
    throw new InputError('--material', 'needs the property that was tested, such as --material fm.');
  const property = options.material as TestedProperty | undefined;
  if (property === undefined)
    refuseFlags(options, ['kind'], 'is for a material block. Add --material with the property that was tested.');
  const method =
    (options.method as MethodName | undefined) ?? (property === undefined ? undefined : usualMethod(property));
  const { knownCov, confidence, factor, declared } = options;

  const studied = await withTestsIn(file, options, [options.column, options.by], (table) =>
    readSamples(table, options).map((sample) => {
      const study = withReading(studySample(sample, { method, knownCov, confidence, factor, declared }), table);
      return { sample, study, material: property && testedMaterial(study, property, options.kind) };
    }),
  );
  if (studied.some(({ study }) => study.methods[0]?.accepted === false)) process.exitCode = exitStatus.fail;

  if (property && format === 'text') {
    const blocks = studied.map(({ sample, study: { n, methods, warnings }, material = {} }) => {
      const facts = methods.map(({ method: name, k, floor, unverified, accepted }) =>
        [
          `${name}, n = ${n}`,
          k && `k = ${k.toFixed(3)}`,
          floor && `floor: ${floor}`,
          unverified && 'unverified',
          accepted === false && 'BELOW THE DECLARED VALUE',
        ]
          .filter(Boolean)
          .join(', '),
      );
      const caution = "As tested: a code's size factor is right only for results at its reference size and moisture.";
      return materialBlock(material, [
        `${sample.name}: ${facts.join()}`,
        caution,
        ...warnings.map(({ message }) => `Warning: ${message}`),
      ]);
    });
    return deliver(blocks.join('---\n'), options);
  }
  const entries = studied.map(({ sample: { column, group, skipped }, study: { methods, ...study }, material }) => ({
    column,
    group,
    skipped,
    ...study,
    ...(method ? methods[0] : { methods }),
    material,
  }));
  const data = options.by === undefined ? entries[0] : { by: options.by, groups: entries };
  await deliverDocument(characteristicDocument(studied, showsSteps(format, options)), data, format, options);
}
