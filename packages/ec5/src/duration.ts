import { tabulated, type Term, term } from '@timbercodes/calc';
import { chooseWord, type Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';

/** From the longest to the shortest. `short-term/instantaneous` is the German annex's mean of the two, for wind. */
export const durations = [
  'permanent',
  'long-term',
  'medium-term',
  'short-term',
  'short-term/instantaneous',
  'instantaneous',
] as const;
export type LoadDuration = (typeof durations)[number];

export type ServiceClass = 1 | 2 | 3;

const services = ['dry', 'humid', 'wet', '1', '2', '3', 'class 1', 'class 2', 'class 3'];

export function serviceClassOf(service: string): ServiceClass {
  const word = chooseWord(service.replace(/^(service\s*class|sc)\s*(?=\d)/i, ''), services, 'service');
  return ((services.indexOf(word) % 3) + 1) as ServiceClass;
}

export const durationOf = (duration: string | undefined, path = 'duration'): LoadDuration =>
  chooseWord(duration, durations, path);

/** k_mod from permanent to instantaneous, then k_def. A missing figure is not permitted. */
type Row = readonly (number | undefined)[];

const timber = [0.6, 0.7, 0.8, 0.9, 1.1];
const wetTimber = [0.5, 0.55, 0.65, 0.7, 0.9];
const boards = [0.2, 0.4, 0.6, 0.8, 1.1];
const dampBoards = [undefined, undefined, undefined, 0.45, 0.8];
const plywood: readonly Row[] = [
  [...timber, 0.8],
  [...timber, 1],
  [...wetTimber, 2.5],
];
const light: readonly Row[] = [
  [0.3, 0.45, 0.65, 0.85, 1.1, 2.25],
  [0.2, 0.3, 0.45, 0.6, 0.8, 3],
];
const heavy: readonly Row[] = [
  [0.4, 0.5, 0.7, 0.9, 1.1, 1.5],
  [0.3, 0.4, 0.55, 0.7, 0.9, 2.25],
];

/** A row of Tables 3.1 and 3.2. `timber` is solid timber, glulam and LVL. */
export type Product =
  | 'timber'
  | `EN 636-${1 | 2 | 3}`
  | `OSB/${2 | 3 | 4}`
  | `P${4 | 5 | 6 | 7}`
  | 'HB.LA'
  | 'HB.HLA'
  | 'MBH.LA'
  | 'MBH.HLS'
  | 'MDF.LA'
  | 'MDF.HLS';

/** EN 1995-1-1 Tables 3.1 and 3.2, by service class. */
const table: Readonly<Record<Product, readonly Row[]>> = {
  timber: [
    [...timber, 0.6],
    [...timber, 0.8],
    [...wetTimber, 2],
  ],
  'EN 636-1': plywood.slice(0, 1),
  'EN 636-2': plywood.slice(0, 2),
  'EN 636-3': plywood,
  'OSB/2': light.slice(0, 1),
  'OSB/3': heavy,
  'OSB/4': heavy,
  P4: light.slice(0, 1),
  P5: light,
  P6: heavy.slice(0, 1),
  P7: heavy,
  'HB.LA': light.slice(0, 1),
  'HB.HLA': light,
  'MBH.LA': [[...boards, 3]],
  'MBH.HLS': [
    [...boards, 3],
    [...dampBoards, 4],
  ],
  'MDF.LA': [[...boards, 2.25]],
  'MDF.HLS': [
    [...boards, 2.25],
    [...dampBoards, 3],
  ],
};

const columns: Readonly<Record<string, number>> = {
  permanent: 0,
  'long-term': 1,
  'medium-term': 2,
  'short-term': 3,
  instantaneous: 4,
};

function rowOf(product: Product, serviceClass: ServiceClass): Row {
  const row = table[product][serviceClass - 1];
  if (!row)
    throw new InputError(
      'service',
      `is service class ${serviceClass}, in which ${product} is not permitted. Use class ${table[product].length} or drier.`,
    );
  return row;
}

const ofModification = {
  label: 'factor for duration and moisture',
  clause: 'EN 1995-1-1 3.1.3',
  role: 'duration',
} as const;

/** k_mod, Table 3.1. */
export function modificationFactor(
  serviceClass: ServiceClass,
  duration: LoadDuration,
  product: Product = 'timber',
): Term {
  const [dry, wet] = [table[product][0] as Row, rowOf(product, serviceClass)];
  const cell = (symbol: string, name: string): Term => {
    const column = columns[name] as number;
    const [value, inDry] = [wet[column], dry[column] as number];
    if (value === undefined)
      throw new InputError(
        'duration',
        `is ${name}, which ${product} may not carry in service class ${serviceClass}. Use another panel.`,
      );
    const about =
      value === inDry ? ofModification : { ...ofModification, role: { duration: inDry, moisture: value / inDry } };
    return tabulated(symbol, value, `Table 3.1, ${product}, service class ${serviceClass}, ${name}`, about);
  };
  if (duration !== 'short-term/instantaneous') return cell('k_mod', duration);
  const mean = term(
    'k_mod',
    ofModification,
  )`(${cell('k_mod_short', 'short-term')} + ${cell('k_mod_inst', 'instantaneous')}) / 2`;
  const inDry = ((dry[3] as number) + (dry[4] as number)) / 2;
  return mean.value === inDry ? mean : mean.with({ role: { duration: inDry, moisture: mean.value / inDry } });
}

/** k_def, Table 3.2. */
export function creepFactor(serviceClass: ServiceClass, product: Product = 'timber'): Term {
  const source = `Table 3.2, ${product}, service class ${serviceClass}`;
  return tabulated('k_def', rowOf(product, serviceClass)[5] as number, source, {
    label: 'creep factor',
    clause: 'EN 1995-1-1 3.1.4',
  });
}

/** The k_def of an element, with the addition for solid timber that dries under load, and the engineer's override. */
export function creepOf(
  { service, green, material }: { service: string; green?: boolean; material: { kind: string } },
  context: Context,
): Term {
  const tabled = creepFactor(serviceClassOf(service));
  const drying = green === true && (material.kind === 'solid' || material.kind === 'hardwood');
  const about = {
    label: 'creep factor',
    clause: 'EN 1995-1-1 3.2(4)',
    condition: 'installed green, dries under load',
    unverified: true,
  };
  return context.factor('kdef', drying ? term('k_def', about)`${tabled.named('k_def_0')} + 1` : tabled);
}
