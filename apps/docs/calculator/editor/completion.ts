// What may be typed at a place in a job, from the schema.
import { isRecord } from '@timbercodes/profile';
import type { Completion } from '@codemirror/autocomplete';
import { isPair, isSeq, parseDocument, visit } from 'yaml';
import { codeKeys, elementPlace, keysOf, placeOf, placeWithin, requiredKeys, wordsOf } from '../../schema/forms.js';
import type { Vocabulary } from '../engine/vocabulary.js';
import { gradesOf } from '../form/fields.js';

const marker = 'theCursorIsHere';

/** The path of the map or the value in which the word from..to stands. The text need not be valid yet. */
function located(text: string, from: number, to: number) {
  const [before, after] = [text.slice(0, from), text.slice(to)];
  const needsColon = !/^[\w-]*:/.test(after);
  const startsLine = /(^|\n) *(- +)?$/.test(before);
  const document = parseDocument(before + marker + (startsLine && needsColon ? ': ' : '') + after, {
    uniqueKeys: false,
    logLevel: 'silent',
  });
  let found: { path: (string | number)[]; isKey: boolean } | undefined;
  visit(document, {
    Scalar(key, node, above) {
      if (!String(node.value).includes(marker)) return undefined;
      const path = above.flatMap((one, at): (string | number)[] => {
        if (isSeq(one)) return [one.items.indexOf(above[at + 1] ?? node)];
        return isPair(one) ? [String(one.key)] : [];
      });
      found = key === 'key' ? { path: path.slice(0, -1), isKey: true } : { path, isKey: false };
      return visit.BREAK;
    },
  });
  return found && { ...found, needsColon, document };
}

/** The completions of the word that ends at `cursor`, and where it starts. */
export function completionsAt(
  text: string,
  cursor: number,
  vocabulary: Vocabulary,
): { from: number; options: Completion[] } | undefined {
  const line = text.slice(text.lastIndexOf('\n', cursor - 1) + 1, cursor);
  if (/(^|\s)#|:$/.test(line)) return undefined;
  const from = cursor - line.replace(/^.*(: +|[{[,] *)|^ *(- +)?/, '').length;
  const here = located(text, from, cursor);
  if (!here) return undefined;
  const { path, isKey, needsColon, document } = here;
  const { schema } = vocabulary;
  const inElement = path[0] === 'elements' && path.length > 1 && (isKey || path[2] !== 'type');
  const place = path
    .slice(inElement ? 2 : 0)
    .reduce(
      (outer, key) => placeWithin(schema, outer, key),
      inElement ? elementPlace(schema, document.getIn([...path.slice(0, 2), 'type'])) : placeOf(schema, schema),
    );

  if (isKey) {
    const map: unknown = (document.getIn(path) as { toJSON?(): unknown } | undefined)?.toJSON?.();
    const required = requiredKeys(place);
    const option = (label: string, info: string, boost: number): Completion => ({
      label,
      info,
      boost,
      apply: needsColon ? `${label}: ` : label,
    });
    const options = [
      ...keysOf(place).map((key) =>
        option(key, placeWithin(schema, place, key).description, required.includes(key) ? 1 : 0),
      ),
      ...(place.byCode ? codeKeys(schema).map((code) => option(code, 'The value under this code.', -1)) : []),
    ];
    return { from, options: options.filter(({ label }) => label !== '$schema' && !(isRecord(map) && label in map)) };
  }
  const code = codeKeys(schema).find((key) => key === path.at(-1));
  const grades =
    path.at(code ? -2 : -1) === 'material' ? gradesOf(vocabulary, code ? [code] : vocabulary.defaultCodes) : [];
  const words = wordsOf(place).words.map((label) => ({
    label,
    detail: vocabulary.codes.find(({ id }) => id === label)?.name,
  }));
  return {
    from,
    options: [...words, ...grades.flatMap(({ title, names }) => names.map((label) => ({ label, detail: title })))],
  };
}
