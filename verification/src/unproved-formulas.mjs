// Lists the formulas in the source that no test has proved dimensionally consistent or found declared empirical.
// Usage: node unproved-formulas.mjs LOG [FOLDER...], after the tests have run with PROVED_FORMULAS=LOG.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const [log, ...folders] = process.argv.slice(2);
const proved = new Set(readFileSync(log, 'utf8').split('\n'));

function formulasIn(file) {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  const found = [];
  (function visit(node) {
    if (ts.isTaggedTemplateExpression(node)) {
      const { text, head, templateSpans } = node.template;
      const strings = head ? [head.text, ...templateSpans.map(({ literal }) => literal.text)] : [text];
      const line = source.getLineAndCharacterOfPosition(node.getStart(source)).line + 1;
      found.push({ place: `${file}:${line}`, key: JSON.stringify([file, ...strings]) });
    }
    ts.forEachChild(node, visit);
  })(source);
  return found;
}

// `report` and `input` compute nothing; their tagged templates are markup.
const computing = readdirSync('packages').filter((name) => !['report', 'input'].includes(name));
const formulas = (folders.length > 0 ? folders : computing.map((name) => `packages/${name}/src`))
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file.replaceAll('\\', '/')}`),
  )
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
  .flatMap(formulasIn);
const unproved = formulas.filter(({ key }) => !proved.has(key));
for (const { place } of unproved) console.log(`${place}: no test proves the dimensions of this formula`);
console.log(
  `${formulas.length - unproved.length} of ${formulas.length} formulas are dimensionally consistent or declared empirical`,
);
process.exitCode = unproved.length > 0 ? 1 : 0;
