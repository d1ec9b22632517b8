import { isRecord } from '@timbercodes/profile';
import { type Annex, annexes, recommendedValues } from '@timbercodes/ec5';
import { formatNumber } from '@timbercodes/units';
import { type Page, page, plain, table } from './pages.js';

/** Every single value of a record, by its path. */
function leaves(value: unknown, path = ''): [string, string][] {
  if (isRecord(value))
    return Object.entries(value).flatMap(([key, inner]) => leaves(inner, path ? `${path}.${key}` : key));
  if (Array.isArray(value) && value.some(isRecord))
    return value.flatMap((inner, at) => leaves(inner, `${path}[${at}]`));
  return [[path, typeof value === 'number' ? formatNumber(value, 6) : [value].flat().join(', ')]];
}

const valuesOf = (annex: Annex): [string, string][] =>
  leaves(annex).filter(([path]) => !['id', 'name', 'unverified', 'unknown'].includes(path));

const listed = (paths: readonly string[]): string => paths.map((path) => `\`${path}\``).join(', ');

export function annexesPage(): Page {
  const recommended = new Map(valuesOf(recommendedValues));
  const sections = [recommendedValues, ...annexes].flatMap((annex) => {
    const { id, name, unverified = [], unknown = [] } = annex;
    const rows = valuesOf(annex).map(([path, value]) => [
      `\`${path}\``,
      plain(value),
      ...(id ? [plain(recommended.get(path) ?? '–')] : []),
    ]);
    return [
      `## ${name.replace(/^./, (first) => first.toUpperCase())}`,
      `\`code: ${id ? `ec5:${id}` : 'ec5'}\``,
      rows.length > 0 && table(['value', ...(id ? ['this annex'] : []), 'recommended'], rows),
      unverified.length > 0 && `**Unverified:** ${listed(unverified)}.`,
      unknown.length > 0 &&
        `**Set by the annex but not held here**, so the recommended value is used, with a warning: ${listed(unknown)}.`,
    ];
  });
  return page(
    'reference/annexes.md',
    '# National annexes',
    'The nationally determined values that the packages hold for [Eurocode 5](../codes/ec5.md). No annex was read in the original. An annex takes the recommended value of whatever it does not list, but its `deflectionLimits` replace the whole set. `kcr.….fv` is a shear strength in MPa, which is divided by that of the material. Give your own values in `options.annex`.',
    ...sections,
  );
}
