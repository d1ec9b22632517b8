import type { CheckResult, ElementResult } from '@timbercodes/profile';
import type { UnitSystem } from '@timbercodes/units';
import { sectionText } from '../sizing.js';
import { checkName, elementHeading, noteLists } from '../wording.js';
import { isInput, StepRows } from './steps.js';
import type { Cell, Row } from './workbook.js';

/** A cell with a formula, by its place on its sheet and with its value as calculated. */
export interface Live<Value> {
  readonly cell: string;
  readonly value: Value;
}

/** The cells of an element that the summary follows. */
interface ElementCells {
  readonly utilisation?: Live<number>;
  readonly status: Live<string>;
  readonly governing?: Live<string>;
  readonly changed: Live<string>;
}

export const headings = (...texts: string[]): Cell[] => texts.map((value) => ({ value, style: 'heading' }));

export const noteRows = (notes: Parameters<typeof noteLists>[0]): Row[] =>
  noteLists(notes).flatMap(([heading, list]) => [
    [],
    [{ value: heading, style: 'bold' }],
    ...list.map(({ message }) => ({ paragraph: message })),
  ]);

const stepHeadings = (middle: string): Cell[] =>
  headings('symbol', 'what', 'value', 'unit', 'in formulas', 'unit', middle, 'kind', 'source');

const frozen =
  'Change a yellow cell and the formulas follow. Frozen, and so not following: the grey cells (table look-ups, figures that a rule chose, analysis results), the branch of each rule, the governing combination and place, and which limits of the code are broken. After a change, run timber again before you rely on the result.';
const analysed =
  'This element has results of an analysis. They do NOT follow a changed span, load or section, so the utilisations that rest on them are then wrong.';

/** A limit that is broken with a utilisation of 1 or less has no formula that could clear it. */
const statusCell = ({ status, utilisation }: CheckResult, row: number): Cell =>
  status === 'fail' && utilisation <= 1 ? status : { value: status, formula: `IF(C${row}<=1,"pass","fail")` };

/** Appends one element under one code: its verdict, its checks, its inputs, then each check's steps. */
export function addElement(rows: Row[], result: ElementResult, units: UnitSystem): ElementCells {
  const { checks, code, edition, status, utilisation, notChecked } = result;
  const hasAnalysis = checks.some(({ steps }) => steps.some(({ origin }) => origin === 'analysis'));
  rows.push([{ value: elementHeading(result), style: 'title' }], { paragraph: `${code}, ${edition}` });
  if (result.sizing) rows.push({ paragraph: `Section chosen: ${sectionText(result)}` });
  rows.push({ paragraph: frozen });
  if (hasAnalysis) rows.push([{ value: analysed, style: 'alarm' }]);
  const verdict = rows.push([], []);
  const first =
    rows.push(headings('check', 'combination', 'utilisation', 'status', '', '', 'clause', '', 'remark')) + 1;
  const last = first + checks.length - 1;
  checks.forEach(() => rows.push([]));
  for (const row of noteRows(result)) rows.push(row);

  const steps = new StepRows(rows, units);
  const firstInput = rows.push([], [{ value: 'Inputs', style: 'bold' }], stepHeadings('as calculated')) + 1;
  for (const check of checks) steps.add(check.steps.filter(isInput));
  const lastInput = rows.length;
  checks.forEach((check, index) => {
    rows.push([], [{ value: checkName(check), style: 'bold' }], stepHeadings('formula'));
    const end = steps.add(check.steps);
    rows[first + index - 1] = [
      checkName(check),
      check.combination,
      { value: check.utilisation, formula: `E${end}`, style: 'utilisation' },
      statusCell(check, first + index),
      '',
      '',
      check.clause,
      '',
      [check.location, check.reason, check.unverified && 'Rests on a value that is unverified.']
        .filter(Boolean)
        .join('; '),
    ];
  });

  const range = (column: string, from = first, to = last): string => `${column}${from}:${column}${to}`;
  const otherwise = notChecked.length > 0 ? 'incomplete' : 'pass';
  const warning = hasAnalysis
    ? 'Inputs changed, but the analysis did not follow: run timber again'
    : 'Inputs changed: frozen values may no longer hold';
  const differing = `SUMPRODUCT(--(${range('C', firstInput, lastInput)}<>${range('G', firstInput, lastInput)}))`;
  const worst = checks.find((check) => check.utilisation === utilisation);
  const governing = worst && checkName(worst);
  const some = governing !== undefined && utilisation !== null;
  rows[verdict - 1] = [
    { value: 'governing', style: 'bold' },
    some ? { value: governing, formula: `INDEX(${range('A')},MATCH(C${verdict},${range('C')},0))`, style: 'bold' } : '',
    some ? { value: utilisation, formula: `MAX(${range('C')})`, style: 'utilisation' } : '',
    {
      value: status,
      // With an error in any check, MAX has one too, and the status must not read as a pass.
      formula: some ? `IF(OR(C${verdict}>1,COUNTIF(${range('D')},"fail")>0),"fail","${otherwise}")` : undefined,
      style: 'bold',
    },
    '',
    { value: '', formula: lastInput < firstInput ? '""' : `IF(${differing}>0,"${warning}","")`, style: 'alarm' },
  ];
  return {
    ...(some && {
      governing: { cell: `B${verdict}`, value: governing },
      utilisation: { cell: `C${verdict}`, value: utilisation },
    }),
    status: { cell: `D${verdict}`, value: status },
    changed: { cell: `F${verdict}`, value: '' },
  };
}
