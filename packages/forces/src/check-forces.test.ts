import { library } from '@timbercodes/all';
import { InputError } from '@timbercodes/units';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkForces, compareForces } from './index.js';

const post = { type: 'member', material: 'C24', section: '100x200 mm', service: 'dry' };
const header = 'member,combination,duration,N [kN],My [kN*m],Mz [kN*m],V [kN]\n';

const run = (source: string, elements: object[] = [{ ...post, id: 'A' }], forceTable?: object, schedule?: string) =>
  checkForces({ code: 'ec5', forceTable, elements }, library, {
    forces: { source, name: 'f.csv' },
    schedule: schedule === undefined ? undefined : { source: schedule, name: 's.csv' },
  });
const ids = (notes: { id: string }[] = []) => notes.map(({ id }) => id);
const checkOf = (result: ReturnType<typeof run>, id: string, index = 0) =>
  result.results[index]!.checks.find((check) => check.id === id)!;

// EN 1995-1-1 6.1.6: M_d = k_mod * 24 MPa / 1.3 * 100 * 200^2 / 6.
const momentCapacity = (kmod: number) => ((kmod * 24) / 1.3) * ((100 * 200 ** 2) / 6);

test('a smaller moment governs where it lasts longer', () => {
  const result = run(`${header}A,G,permanent,0,5,0,3\nA,G+W,short-term,0,7,0,9`);
  expect(checkOf(result, 'bending')).toMatchObject({ combination: 'G', row: 2, duration: 'permanent', demand: 5e6 });
  expect(checkOf(result, 'bending').capacity).toBeCloseTo(momentCapacity(0.6), 3);
  expect(checkOf(result, 'shear').combination).toBe('G+W');
  expect(result).toMatchObject({ status: 'pass', notChecked: [], results: [{ warnings: [], rows: 2 }] });
});

test('counts the rows that cannot govern, and of equals gives the first', () => {
  const result = run(
    `${header}A,1,permanent,-9,4,0,3\nA,2,permanent,-9,-4,0,3\nA,3,permanent,-1,1,0,1\nA,4,permanent,-10,4,0,3`,
  );
  expect(result.results[0]).toMatchObject({ rows: 4 });
  const governing = ['bending', 'shear', 'compression', 'combined'].map((id) => checkOf(result, id).combination);
  expect(governing).toEqual(['1', '1', '4', '4']);
});

test('finds the worst rows of a table that is too long to be held at once', () => {
  // As the moment falls the shear rises, so every row has to be kept.
  const count = 600_000;
  const lines = Array.from({ length: count }, (_, n) => `A,C${n % 9},permanent,0,${count - n},0,${n + 1}\n`);
  const result = run(header.replaceAll('kN*m', 'N*mm').replaceAll('kN', 'N') + lines.join(''));
  expect(result.results[0]).toMatchObject({ rows: count });
  expect(checkOf(result, 'bending')).toMatchObject({ row: 2, demand: count });
  expect(checkOf(result, 'shear')).toMatchObject({ row: count + 1, demand: count });
});

const sap = `TABLE:  Element Forces - Frames
Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3,FrameElem,ElemStation
Text,ft,Text,Text,Kip,Kip,Kip,Kip-ft,Kip-ft,Kip-ft,Text,ft
A,0,ULS1,Combination,-2,1,0,1E-15,0,0,A-1,0
A,6,ULS1,Combination,-2,0,0,0.1,0.5,3,A-1,6`;

test('reads a SAP2000 export, and says what it does not check', () => {
  const result = run(sap, undefined, { durations: { 'ULS*': 'medium-term' } });
  const { forces, location } = checkOf(result, 'combined');
  expect(location).toBe('at 6 ft');
  expect(forces).toEqual({
    N: expect.closeTo(-8896.44, 1),
    My: expect.closeTo(4067453.8, 0),
    Mz: expect.closeTo(677909, 0),
    V: 0,
  });
  expect(result.results[0]).toMatchObject({
    status: 'incomplete',
    notChecked: [{ id: 'unused-component', message: expect.stringMatching(/^T reaches 0.136 kN·m in row 5/) }],
  });
  expect(result.assumptions?.[1]?.message).toMatch(/local axis 2.*My is column "M3" in Kip-ft/);
  expect(run(sap, undefined, { durations: { ULS1: 'medium-term' }, negligible: { T: '0.1 kip-ft' } }).status).toBe(
    'pass',
  );
  expect(run(sap, undefined, { durations: { ULS1: 'medium-term' }, negligible: { T: '0.09 kip-ft' } }).status).toBe(
    'incomplete',
  );
});

const etabs = `TABLE:  Element Forces - Columns
Story;Column;Unique Name;Output Case;Step Type;Station;P;V2;M2;M3
;;;;;m;kN;kN;kN-m;kN-m
L2;C1;7;ENV;Max;0;-10;1;0;4,5
L2;C1;7;ENV;Min;0;-90;-1;0;-0,5
L1;C1;8;ULS;;0;-20;1;0;1`;

test('finds an ETABS member by its unique name, its storey and label, or its label', () => {
  const rowsOf = (...names: string[]) =>
    run(
      etabs,
      names.map((id) => ({ ...post, id })),
      { durations: { '*': 'permanent' } },
    ).results.map(({ rows }) => rows);
  expect(rowsOf('8', 'L2/C1')).toEqual([1, 2]);
  expect(rowsOf('C1')).toEqual([3]);
});

test("sets an envelope's greatest compression beside its greatest moment", () => {
  const check = (table: string) => run(table, [{ ...post, id: 'C1' }], { durations: { '*': 'permanent' } });
  expect(checkOf(check(etabs), 'combined').forces).toMatchObject({ N: -90e3, My: 4.5e6 });
  expect(check(etabs).results[0]).toMatchObject({ rows: 3 });
  expect(ids(check(etabs.replace('Min', '')).results[0]?.notChecked)).toEqual(['half-envelope']);
});

test('reads other programs through a column map, with a sign turned', () => {
  const forceTable = {
    columns: { member: 'Bar', combination: 'Fall', N: '-FX', V: 'FZ' },
    units: { force: 'kN', moment: 'kNm' },
    durations: { 4: 'permanent' },
  };
  const result = run('Bar,Fall,FX,FY,FZ,MY\nA,4,12,2,3,1', undefined, forceTable);
  expect(checkOf(result, 'combined').forces).toEqual({ N: -12e3, My: 1e6, Mz: 0, V: 3e3 });
  expect(result.results[0]?.notChecked[0]?.message).toMatch(/^FY reaches 2 kN/);
});

test('gives each member that an element stands for a result, and reports what is left on either side', () => {
  const table = ['C1', 'C2', 'c9', 'B1', '12', '21', 'S1', 'X'].map((name) => `${name},G,permanent,1,0,0,0`).join('\n');
  const elements = [
    { ...post, id: 'posts', members: ['C*', 'D*'] },
    { ...post, id: 'beams', members: ['B1', 'B2', '10..20'] },
    { ...post, id: 'C9' },
    { ...post, id: 'Z' },
  ];
  const result = run(header + table, elements, { ignore: { members: 'S?' } });
  expect(result.results.map(({ id, element, status }) => `${id} ${element} ${status}`)).toEqual([
    'C1 posts pass',
    'C2 posts pass',
    'B1 beams pass',
    'B2 beams incomplete',
    '12 beams pass',
    'C9 C9 pass',
    'Z Z incomplete',
  ]);
  expect(result.notChecked?.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^2 rows .*"21" \(row 7\), "X" \(row 9\)/),
    expect.stringContaining('"D*"'),
  ]);
  expect(run(`${header}A,G,permanent,1,0,0,0\nB,G,permanent,1,0,0,0`).status).toBe('incomplete');
});

test("also checks an element's own forces and bearing, and overrides reach every member", () => {
  const own = {
    ...post,
    id: 'A',
    duration: 'permanent',
    factors: { kcr: 1 },
    forces: { My: '6 kNm', V: '1 kN' },
    bearing: { force: '5 kN', length: '90 mm' },
  };
  const result = run(`${header}A,G,permanent,0,5,0,3`, [own]);
  expect(result.results[0]?.checks.map(({ id, demand }) => [id, demand])).toEqual([
    ['bending', 6e6],
    ['shear', 3e3],
    ['bearing', 5e3],
  ]);
  expect(
    run(`${header}A,G,permanent,0,5,0,3`, [{ ...post, id: 'A', factors: { kcr: 1 } }]).results[0]?.warnings,
  ).toEqual([]);
});

test("warns where the element's one duration serves several combinations", () => {
  const result = run('member,combination,My [kNm]\nA,G,1\nA,W,2', [{ ...post, id: 'A', duration: 'short-term' }]);
  expect(checkOf(result, 'bending').capacity).toBeCloseTo(momentCapacity(0.9), 3);
  expect(ids(result.results[0]?.warnings)).toEqual(['one-duration']);
});

test('passes a member whose forces are all zero, and counts empty cells', () => {
  const [result] = run(`${header}A,G,permanent,0,,0,`).results;
  expect(result).toMatchObject({ status: 'pass', utilisation: 0 });
  expect(result?.assumptions.find(({ id }) => id === 'empty-cells')?.message).toMatch(/^2 empty/);
});

test.each<[string, object | undefined, RegExp]>([
  ['member,combination,N [kN]\nA,G,1', undefined, /f.csv, row 2: combination "G" has no duration/],
  [`${header}A,G,,1,0,0,0`, undefined, /row 2: combination "G" has no duration/],
  [
    'member,combination,N [kN]\nA,G,1\nA,Q,1',
    { durations: { G: 'permanent' } },
    /row 3: combination "Q" has no duration/,
  ],
  [`${header}A,G,forever,1,0,0,0`, undefined, /row 2, duration under ec5.*forever/],
  ['member,combination,N [kN]\nA,G,1', { durations: { G: 'forever' } }, /^forceTable.durations.G: .*forever/],
  [`${header}A,G,permanent,#REF!,0,0,0`, undefined, /f.csv, row 2: in column "N \[kN\]".*#REF!/],
  ['member,duration,N\nA,permanent,1', undefined, /row 2.*no unit/],
  ['member,duration,N [kNm]\nA,permanent,1', undefined, /a moment, not a force/],
  ['bar,N [kN]\nA,1', undefined, /no column names the member/],
  [header, undefined, /no rows/],
  [header, { columns: { N: 'FX' } }, /^forceTable.columns.N: no column is named "FX"/],
])('refuses a faulty table (%#)', (source, forceTable, message) => {
  expect(() => run(source, undefined, forceTable)).toThrow(message);
});

test.each(['A,Q,permanent,,,,', 'A,Q,permanent,-4,1'])('does not pass a row that was cut short: %s', (row) => {
  expect(ids(run(`${header}A,G,permanent,1,0,0,0\n${row}`).results[0]?.notChecked)).toEqual(['broken-row']);
});

test('refuses a member that two elements name', () => {
  expect(() =>
    run(header, [
      { ...post, id: 'A' },
      { ...post, id: 'B', members: ['A'] },
    ]),
  ).toThrow(/elements\[1\].members: "A" also belongs/);
});

test('compares codes, each under its own rows and durations', () => {
  const elements = [
    { ...post, id: 'A', material: { ec5: 'C24', nds: 'DF-L No.2' }, section: { ec5: '100x200 mm', nds: '4x8' } },
  ];
  const compare = (source: string, forceTable?: object) =>
    compareForces({ forceTable, elements }, library, { forces: { source } }, { codes: ['ec5', 'nds'] });
  const apart = compare('member,code,combination,duration,My [kNm]\nA,ec5,ULS,medium-term,3\nA,nds,D+L,10 years,2');
  expect(apart.comparison?.[0]).toMatchObject({
    combination: 'D+L',
    baselineCombination: 'ULS',
    causes: { loads: expect.closeTo(2 / 3, 9) },
  });
  expect(apart.results.flatMap(({ warnings }) => warnings)).toEqual([]);
  const shared = compare(`${header}A,ULS,medium-term,0,3,0,0`, { durations: { 'medium-term': { nds: '10 years' } } });
  expect(shared.results.map(({ checks, warnings }) => [checks[0]?.duration, ids(warnings)])).toEqual([
    ['medium-term', ['shared-value']],
    ['10 years', ['shared-value']],
  ]);
  expect(
    compare(`${header}A,ULS,forever,0,3,0,0`, { durations: { forever: { ec5: 'permanent' } } }).results.map(
      ({ status }) => status,
    ),
  ).toEqual(['pass', 'incomplete']);
});

test('takes members from a schedule, over the element that stands for them', () => {
  const table = `${header}A,G,permanent,0,5,0,0\nB,G,permanent,-5,0,0,0`;
  const template = [{ id: 'all', type: 'member', members: '*', service: 'dry', material: 'C24' }];
  const schedule = 'Member;Section [mm];length.z [m];Load sharing;Notes\nA;100x200;;no;x\nB;90 x 90;2,5;;';
  const result = run(table, template, undefined, schedule);
  expect(checkOf(result, 'bending').capacity).toBeCloseTo(momentCapacity(0.6), 3);
  expect(checkOf(result, 'compression', 1).steps.find(({ source }) => source?.includes('length.z'))?.value).toBe(2500);
  expect(() => run(table, template, undefined, schedule.replace('2,5', '-2'))).toThrow(/^s.csv, row 3, length.z: /);
  expect(() => run(table, [{ ...template[0], material: 'C25' }], undefined, schedule)).toThrow(
    /^elements\[0\].material: [^\n]*$/,
  );
});

test('answers any damage to a table with finite results or an InputError', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom(...',;\n"-.e90 ', 'e300', 'Max', '')), {
    maxLength: 4,
  });
  fc.assert(
    fc.property(fc.constantFrom(sap, etabs), edits, (clean, changes) => {
      const table = changes.reduce(
        (old, [at, cut, mark]) => old.slice(0, at % old.length) + mark + old.slice((at % old.length) + cut),
        clean,
      );
      try {
        const { results } = run(table, [{ ...post, id: 'all', members: '*' }], { durations: { '*': 'permanent' } });
        return results.every(({ checks }) =>
          checks.every(({ steps }) => steps.every(({ value }) => Number.isFinite(value))),
        );
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { numRuns: 300 },
  );
});
