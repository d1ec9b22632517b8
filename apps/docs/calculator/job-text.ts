// The job's text is the calculator's one state. The form reads and changes it here, keeping comments and layout.
import { isRecord } from '@timbercodes/profile';
import type { Path } from '@timbercodes/units';
import { type Document, isCollection, isMap, isScalar, type Node, parseDocument, visit } from 'yaml';

/** Sets a value; `undefined` removes it. */
export type Edit = readonly [path: Path, value: unknown];

/** Longer jobs are left to the text editor, since this reader shares a thread with the typing. */
const longestForForm = 100_000;

// Every value stays the text that was typed: `1.10` may be an id.
const parsed = (text: string): Document => parseDocument(text, { schema: 'failsafe', merge: true, logLevel: 'silent' });

/** The job as the form shows it, or nothing while its text cannot be read. */
export function dataOf(text: string): Record<string, unknown> | undefined {
  if (text.length > longestForForm) return undefined;
  try {
    const document = parsed(text);
    const data: unknown = document.errors.length === 0 && document.toJS();
    JSON.stringify(data); // Throws for an alias that holds itself.
    return isRecord(data) ? data : undefined;
  } catch {
    return undefined;
  }
}

/** A key as the map spells it: jobs take keys in any letter case. */
export const keyIn = (map: unknown, key: string): string =>
  !isRecord(map) || key in map ? key : (Object.keys(map).find((own) => own.toLowerCase() === key.toLowerCase()) ?? key);

export const fieldOf = (map: unknown, key: string): unknown => (isRecord(map) ? map[keyIn(map, key)] : undefined);

function nodeOf(document: Document, value: unknown): Node {
  const typed: unknown = JSON.parse(JSON.stringify(value), (_, inner: unknown) =>
    typeof inner === 'object' ? inner : String(inner),
  );
  const node = document.createNode(typed, { flow: true });
  // Without quotes an empty entry would drop out of its list.
  visit(node, { Scalar: (_, scalar) => void (scalar.value === '' && (scalar.type = 'QUOTE_SINGLE')) });
  return node;
}

/** A change to one place must not reach another through an alias, so each becomes a copy. */
function withoutAliases(document: Document): void {
  const copies = new Map<Node, unknown>();
  visit(document, { Alias: (_, alias) => void copies.set(alias, alias.resolve(document)?.toJS(document)) });
  visit(document, {
    Alias: (_, alias) => nodeOf(document, copies.get(alias)),
    Value: (_, node) => void delete node.anchor,
  });
}

function remove(document: Document, path: Path): void {
  if (!document.hasIn(path)) return;
  document.deleteIn(path);
  const parent = document.getIn(path.slice(0, -1));
  if (isCollection(parent) && parent.items.length === 0 && typeof path.at(-2) === 'string')
    remove(document, path.slice(0, -1));
}

function set(document: Document, path: Path, value: unknown): void {
  const [above, key] = [path.slice(0, -1), path.at(-1)];
  if (!isCollection(document.getIn(above)))
    return set(document, above, typeof key === 'number' ? [value] : { [String(key)]: value });
  const [old, node] = [document.getIn(path, true) as Node | undefined, nodeOf(document, value)];
  if (old?.comment) node.comment = old.comment;
  if (above.length > 0 || old || !isMap(document.contents)) return document.setIn(path, node);
  // What is said of the whole job stands before its elements.
  const { items } = document.contents;
  const elements = items.findIndex((pair) => isScalar(pair.key) && /^elements$/i.test(String(pair.key.value)));
  items.splice(elements < 0 ? items.length : elements, 0, document.createPair(key, node));
}

export function edited(text: string, edits: readonly Edit[]): string {
  const document = parsed(text);
  withoutAliases(document);
  for (const [path, value] of edits) {
    if (value === undefined) remove(document, path);
    else set(document, path, value);
  }
  // JSON is written out as YAML.
  if (isMap(document.contents) && document.contents.flow)
    visit(document, {
      Collection: (_, node) => void (node.flow = false),
      Scalar: (_, node) => void (node.value !== '' && delete node.type),
    });
  return document
    .toString({ lineWidth: 0, singleQuote: true })
    .replace(/^(\s*(?:- )?[\w-]+: )\[ ([^'"#\n]*) \]/gm, '$1[$2]');
}
