import type { Column, Table } from '@timbercodes/input/table';
import type { ForceTableSettings } from '@timbercodes/profile';
import { InputError, quote, readQuantity } from '@timbercodes/units';

export type Component = 'N' | 'My' | 'Mz' | 'V';
type Role = keyof NonNullable<ForceTableSettings['columns']>;
type Headings = Readonly<Record<Role, readonly string[]>>;

export const COMPONENTS: Readonly<Record<Component, readonly [dimension: 'force' | 'moment', meaning: string]>> = {
  N: ['force', 'above zero is tension'],
  My: ['moment', 'bends the depth h; above zero is sagging'],
  Mz: ['moment', 'bends the breadth b'],
  V: ['force', 'shear along the depth h'],
};

const OWN: Headings = {
  member: ['member', 'element', 'id'],
  combination: ['combination', 'load combination', 'combo', 'load case', 'case'],
  duration: ['duration', 'load duration'],
  station: ['station', 'location', 'position', 'x'],
  code: ['code'],
  N: ['N'],
  My: ['My'],
  Mz: ['Mz'],
  V: ['V'],
};

/** SAP2000 and ETABS: P above zero is tension, and M3 above zero compresses the +2 face, the top of a beam. */
const CSI: Headings = {
  ...OWN,
  member: ['Frame', 'Unique Name', 'Column', 'Beam', 'Brace', ...OWN.member],
  combination: ['OutputCase', 'Load Case/Combo', 'Load', ...OWN.combination],
  station: ['Station', 'Loc'],
  N: ['P'],
  My: ['M3'],
  Mz: ['M2'],
  V: ['V2'],
};

/** Components that no member check takes, under the names that programs give them. */
const UNCHECKED = /^(?:(T|M[xyzt123]?|Tx|torsion|torque)|V[xyz23]?|[FQ][xyz123]?|P|Nx?)$/i;

/** Which column of a table holds what. */
export interface Layout {
  /** Of SAP2000 or ETABS. */
  readonly csi: boolean;
  readonly columns: Readonly<Partial<Record<Role, Column>>> & { readonly member: Column };
  /** Components whose sign is turned. */
  readonly turned: ReadonlySet<Role>;
  /** ETABS names a member by its storey and its label too. */
  readonly story?: Column;
  readonly label?: Column;
  /** Marks the `Max` and `Min` rows of an envelope. */
  readonly stepType?: Column;
  readonly unchecked: readonly { readonly column: Column; readonly dimension: 'force' | 'moment' }[];
  /** Columns that play no part. */
  readonly others: readonly Column[];
}

const withoutSign = (heading: string): string => heading.replace(/^[-−] ?/, '');

export function expectedHeadings({ columns = {} }: ForceTableSettings): string[] {
  const usual = [...Object.values(OWN), ...Object.values(CSI)].flat();
  return [...Object.values(columns).map(withoutSign), ...usual];
}

/** A force or a moment, by its unit or else by its name. */
function dimensionOf({ name, unit }: Column): 'force' | 'moment' | undefined {
  const named = UNCHECKED.exec(name);
  const dimension =
    unit === undefined ? named && (named[1] ? 'moment' : 'force') : readQuantity(`1 ${unit}`)?.dimension;
  if (dimension === 'force' || dimension === 'moment') return dimension;
  // A component whose unit is misspelt is refused when it is read.
  return named && !dimension ? (named[1] ? 'moment' : 'force') : undefined;
}

function mappedColumn(table: Table, role: Role, heading: string): Column {
  try {
    return table.column(role in COMPONENTS ? withoutSign(heading) : heading);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`forceTable.columns.${role}`, error.message) : error;
  }
}

export function layoutOf(table: Table, settings: ForceTableSettings): Layout {
  const first = (names: readonly string[], free: (column: Column) => boolean = () => true): Column | undefined => {
    for (const name of names) {
      const column = table.find(name);
      if (column && free(column)) return column;
    }
    return undefined;
  };
  const csi = first(['M3', 'V2', 'M2']) !== undefined || (!!first(['P']) && !!first(['OutputCase', 'Load Case/Combo']));
  const columns: Partial<Record<Role, Column>> = {};
  const mapped = Object.entries(settings.columns ?? {}) as [Role, string][];
  const free = (column: Column): boolean => !Object.values(columns).includes(column);
  for (const [role, heading] of mapped) {
    const column = mappedColumn(table, role, heading);
    if (role in COMPONENTS && !free(column))
      throw new InputError(
        `forceTable.columns.${role}`,
        `${quote(heading)} is named twice. Give each component its own column.`,
      );
    columns[role] = column;
  }
  for (const [role, names] of Object.entries(csi ? CSI : OWN) as [Role, string[]][]) {
    const column = columns[role] ?? first(names, free);
    if (column) columns[role] = column;
  }
  const { member, N, My, Mz, V } = columns;
  const found = `Found ${table.columns
    .slice(0, 20)
    .map(({ heading }) => quote(heading))
    .join(', ')}.`;
  if (!member)
    throw new InputError(
      '',
      `no column names the member. ${found} Head one "member", or name it in forceTable.columns.member.`,
    );
  if (!(N ?? My ?? Mz ?? V))
    throw new InputError(
      '',
      `no column holds a force. ${found} Head them N, My, Mz and V, or name them in forceTable.columns.`,
    );

  const [story, stepType] = [first(['Story'], free), first(['StepType'], free)];
  const label = story && first(['Column', 'Beam', 'Brace']);
  const rest = table.columns.filter((column) => free(column) && ![story, label, stepType].includes(column));
  return {
    csi,
    columns: { ...columns, member },
    turned: new Set(mapped.filter(([, heading]) => heading !== withoutSign(heading)).map(([role]) => role)),
    story,
    label,
    stepType,
    unchecked: rest.flatMap((column) => {
      const dimension = dimensionOf(column);
      return dimension ? [{ column, dimension }] : [];
    }),
    others: rest.filter((column) => !dimensionOf(column)),
  };
}

/** How axes and signs were read, for the sheet. */
export function axesOf({ csi, columns, turned }: Layout, { units = {} }: ForceTableSettings): string {
  const parts = (Object.keys(COMPONENTS) as Component[]).map((component) => {
    const [column, [dimension, meaning]] = [columns[component], COMPONENTS[component]];
    if (!column) return `no column gives ${component}, so it is zero`;
    const unit = column.unit ?? units[dimension];
    return `${component} is ${turned.has(component) ? 'minus ' : ''}column ${quote(column.name)}${unit ? ` in ${unit}` : ''} (${meaning})`;
  });
  const program = csi
    ? `It is read as a table of SAP2000 or ETABS, with the depth h along local axis ${columns.My?.name.toUpperCase() === 'M2' ? 3 : 2}. `
    : '';
  const sentence = parts.join('; ');
  return `${program}${sentence.charAt(0).toUpperCase()}${sentence.slice(1)}.`;
}
