import { readIBeamTests, readSpecimens } from '@timbercodes/input/samples';
import { calibrationDocument, iBeamDocument } from '@timbercodes/report/statistics';
import { studyModel } from '@timbercodes/statistics/calibration';
import { type IBeamMode, studyIBeams } from '@timbercodes/statistics/i-beam';
import type { Format } from '../../options.js';
import { deliverDocument, formatOf } from '../../output.js';
import { studyFormats } from '../../study-options.js';
import { namingFlags, refuseFlags, showsSteps, skippedRows, withReading, withTestsIn } from '../../study.js';
import type { CalibrateOptions } from './command.js';

async function deliverModel(file: string, format: Format, options: CalibrateOptions): Promise<void> {
  const { measured = 'measured', predicted = 'predicted', name, basicCov } = options;
  const study = await withTestsIn(file, options, [measured, predicted, name], (table) => {
    const { specimens, unit, skipped } = readSpecimens(table, { measured, predicted, name });
    const found = withReading(studyModel(specimens, { unit, basicCovs: basicCov }), table);
    return { ...found, assumptions: [...found.assumptions, ...skippedRows(skipped)] };
  });
  await deliverDocument(calibrationDocument(study, showsSteps(format, options)), study, format, options);
}

async function deliverIBeams(file: string, format: Format, options: CalibrateOptions): Promise<void> {
  refuseFlags(
    options,
    ['measured', 'predicted', 'name', 'basicCov'],
    'has no use with --model, whose columns have fixed names. Leave it out.',
  );
  const study = await withTestsIn(file, options, ['beam', 'mode', 'Fu'], (table) => {
    const { tests, skipped } = readIBeamTests(table);
    const { modes, assumptions, ...found } = studyIBeams(
      tests.map((test) => ({ ...test, mode: test.mode as IBeamMode })),
    );
    return {
      modes: modes.map((mode) => ({ ...mode, calibration: withReading(mode.calibration, table) })),
      ...found,
      assumptions: [...assumptions, ...skippedRows(skipped)],
    };
  });
  await deliverDocument(iBeamDocument(study, showsSteps(format, options)), study, format, options);
}

export async function run(file: string, options: CalibrateOptions): Promise<void> {
  const format = formatOf(options, studyFormats);
  await namingFlags({ basicCovs: '--basic-cov' }, () =>
    (options.model ? deliverIBeams : deliverModel)(file, format, options),
  );
}
