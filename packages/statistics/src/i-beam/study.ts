import { type Step, stepsOf } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { type CalibrationStudy, type Specimen, studyModel } from '../calibration/study.js';
import { oneOf } from '../numerics/ranges.js';
import type { Remark } from '../remark.js';
import {
  iBeamMoment,
  type IBeamMaterials,
  type IBeamRules,
  iBeamRules,
  iBeamShear,
  nordtestMaterials,
} from './by-calculation.js';
import { iBeamAtReferenceMoisture, type IBeamMode, iBeamModel, iBeamResistance } from './by-testing.js';
import type { IBeamSection } from './section.js';

/** One test of an I-beam; without a failure load, a size whose capacity is wanted. */
export interface IBeamTest {
  readonly beam: string;
  readonly section: IBeamSection;
  readonly mode: IBeamMode;
  /** The total load, in N. */
  readonly failureLoad?: number;
  /** In per cent. It adjusts a bending test. */
  readonly moisture?: number;
  /** Its row in the user's table, for messages. */
  readonly row?: number;
}

/** One size in one mode: characteristic capacities in N*mm or N. Finland, Norway and Sweden test alike. */
export interface IBeamCapacities {
  readonly beam: string;
  readonly tests: number;
  readonly byCalculation: Record<IBeamRules, number>;
  readonly byTesting: { eurocode: number | null; nordic: number | null };
  readonly steps: Record<IBeamRules | 'model', Step[]>;
}

/** I-beams by calculation and by testing, as plain data. */
export interface IBeamStudy {
  readonly modes: {
    mode: IBeamMode;
    unit: 'N*mm' | 'N';
    calibration: CalibrationStudy;
    capacities: IBeamCapacities[];
  }[];
  readonly materials: Readonly<Record<IBeamRules, IBeamMaterials>>;
  readonly assumptions: Remark[];
}

function atRow<T>({ row, beam }: IBeamTest, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(row ? `row ${row}` : beam, error.message) : error;
  }
}

function studyMode(
  tests: readonly IBeamTest[],
  mode: IBeamMode,
  materials: IBeamStudy['materials'],
): IBeamStudy['modes'][number] {
  const bending = mode === 'bending';
  // Any reference strength gives the same capacities; the guide's Eurocode example takes these.
  const reference = bending ? materials.ec5.fm : materials.ec5.fp;
  const firstOf = new Map(tests.toReversed().map((test) => [test.beam, test]));
  const specimens = tests.map((test) =>
    atRow(test, (): Specimen => {
      const { beam, section, failureLoad, moisture = 12, row } = test;
      const first = firstOf.get(beam)?.section ?? section;
      if ((['b', 'h', 'bw', 'hw', 'hb'] as const).some((side) => Number(first[side]) !== Number(section[side]))) {
        throw new InputError(
          'beam',
          `${JSON.stringify(beam)} has other dimensions in an earlier row; give each size a name of its own`,
        );
      }
      const specimen = { name: beam, row, predicted: iBeamModel(section, mode, reference).value };
      if (failureLoad === undefined) return specimen;
      const reached = iBeamResistance(failureLoad, section, mode);
      return {
        ...specimen,
        measured: (bending ? iBeamAtReferenceMoisture(reached, moisture, 'moment') : reached).value,
      };
    }),
  );
  const tested = specimens.filter(({ measured }) => measured !== undefined).length;
  if (tested < 3) throw new InputError(mode, `found ${tested} tests; a calibration needs at least 3`);
  const unit = bending ? 'N*mm' : 'N';
  const calibration = studyModel(specimens, { unit });
  const capacities = calibration.capacities.map(({ name, tests: count, values }) => {
    const { beam, section } = firstOf.get(name as string) as IBeamTest;
    const terms = iBeamRules.map(
      (rules) => [rules, (bending ? iBeamMoment : iBeamShear)(section, materials[rules], rules)] as const,
    );
    return {
      beam,
      tests: count,
      byCalculation: Object.fromEntries(terms.map(([rules, { value }]) => [rules, value])),
      byTesting: { eurocode: values['eurocode-normal'] ?? null, nordic: values['nordic-normal'] ?? null },
      steps: {
        ...Object.fromEntries(terms.map(([rules, capacity]) => [rules, stepsOf(capacity)])),
        model: stepsOf(iBeamModel(section, mode, reference)),
      },
    } as IBeamCapacities;
  });
  return { mode, unit, calibration, capacities };
}

/** The Nordtest guide's comparison for these beams: by calculation under four sets of rules, and by testing. */
export function studyIBeams(
  tests: readonly IBeamTest[],
  materials: IBeamStudy['materials'] = nordtestMaterials,
): IBeamStudy {
  if (tests.length === 0) throw new InputError('tests', 'found none; a calibration needs at least 3');
  const modes = ['bending', 'shear'] as const;
  const read = tests.map((test) => ({ ...test, mode: atRow(test, () => oneOf('mode', test.mode, modes)) }));
  const assumptions: Remark[] = [
    {
      id: 'rules-of-1994',
      message:
        'The rules are those of Nordtest, SP Report 1994:60E, and are superseded; ec5 is ENV 1995-1-1:1993. The comparison is not for design.',
    },
    {
      id: 'test-arrangement',
      message:
        'A bending test spans 18 h with loads at its third points; in a shear test each support takes half the load. The beam is held sideways.',
    },
    {
      id: 'characteristic',
      message:
        'All capacities are characteristic and short-term. By calculation the web is jointed and has no stiffeners.',
    },
  ];
  if (materials === nordtestMaterials)
    assumptions.push({
      id: 'guide-materials',
      message: "The calculation takes the flanges and webs of the guide's example.",
    });
  if (read.some(({ mode, failureLoad, moisture }) => mode === 'bending' && failureLoad && moisture === undefined)) {
    assumptions.push({
      id: 'reference-moisture',
      message: 'Where no moisture content is given, it is taken to lie from 11 to 13 %.',
    });
  }
  return {
    modes: modes.flatMap((mode) => {
      const own = read.filter((test) => test.mode === mode);
      return own.length > 0 ? [studyMode(own, mode, materials)] : [];
    }),
    materials,
    assumptions,
  };
}
