// What users rely on, kept in api/ so that any change to it shows in review. `npm test -- -u reports` writes them anew.
import { join, relative } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { root, timber } from '../src/command.js';
import { libraries } from './packages.js';

const declarationsOf = (folder, subpath) => join(folder, 'dist', subpath, 'index.d.ts');
const files = libraries.flatMap(({ folder, entries }) => entries.map(({ subpath }) => declarationsOf(folder, subpath)));
const program = ts.createProgram(files, { module: ts.ModuleKind.Node16, target: ts.ScriptTarget.ES2022, types: [] });
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exportsOf = (file) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(file)).sort((a, b) => (a.name < b.name ? -1 : 1));
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

/** The declarations of these symbols and of all that they name inside the folder, each once. */
function reachable(symbols, folder) {
  const found = new Set();
  function add(symbol) {
    for (const node of (resolved(symbol).declarations ?? []).map(statementOf)) {
      if (found.has(node) || relative(folder, node.getSourceFile().fileName).startsWith('..')) continue;
      if (ts.isSourceFile(node)) exportsOf(node).forEach(add);
      else if (ts.isSourceFile(node.parent)) {
        found.add(node);
        visit(node);
      }
    }
  }
  function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) add(symbol);
    ts.forEachChild(node, visit);
  }
  symbols.forEach(add);
  const texts = [...found].map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^(export )?(declare )?/, ''),
  );
  return `${texts.sort().join('\n')}\n`;
}

const matches = (text, report) => expect(text).toMatchFileSnapshot(join(root, 'api', report));

describe('reports', () => {
  test.each(libraries)('$manifest.name', async ({ folder, manifest, entries }) => {
    const exported = entries.map(({ subpath }) => exportsOf(program.getSourceFile(declarationsOf(folder, subpath))));
    const lists = entries.map(
      ({ specifier }, index) => `${specifier}\n${exported[index].map(({ name }) => `  ${name}\n`).join('')}\n`,
    );
    await matches(
      lists.join('') + reachable(exported.flat(), join(folder, 'dist')),
      `${manifest.name.split('/')[1]}.txt`,
    );
  });

  test('the flags of the command', async () => {
    const help = timber(['--help']).stdout;
    const commands = [
      ...help
        .split('Commands:')[1]
        .split('Examples:')[0]
        .matchAll(/^ {2}(?!help)(\w+)/gm),
    ].map((match) => match[1]);
    await matches([help, ...commands.map((command) => timber([command, '--help']).stdout)].join('\n'), 'command.txt');
  });

  test('the schema of a job', async () => {
    const schema = JSON.parse(timber(['schema']).stdout, (key, value) =>
      key === 'description' && typeof value === 'string' ? undefined : value,
    );
    const lines = (schemas) =>
      Object.entries(schemas ?? {})
        .map(([name, inner]) => `  ${name}: ${JSON.stringify(inner)}\n`)
        .join('');
    const { definitions, ...job } = schema;
    const parts = Object.entries({ job, ...definitions }).map(
      ([name, { properties, ...rest }]) => `${name}: ${JSON.stringify(rest)}\n${lines(properties)}`,
    );
    await matches(parts.join('\n'), 'job-schema.txt');
  });

  test('the schema of a result', async () => {
    const profile = libraries.find(({ manifest }) => manifest.name === '@timbercodes/profile');
    const result = exportsOf(program.getSourceFile(declarationsOf(profile.folder, ''))).filter(
      ({ name }) => name === 'JobResult',
    );
    await matches(reachable(result, join(root, 'packages')), 'result-schema.txt');
  });
});
