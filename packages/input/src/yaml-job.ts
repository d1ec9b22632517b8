import { InputError } from '@timbercodes/units';
import { Composer, type CST, type Document, Lexer, Parser, type YAMLError } from 'yaml';
import { fileFault, inputLimits, megabytes } from './limits.js';
import { type JobFile, jobFile, lineFinder } from './outline.js';
import { plainSyntax } from './typography.js';
import { yamlData } from './yaml-data.js';

const COLON = 'a value holds ": ", or this line is indented unlike its neighbours; quote the value, or align the line';

const ADVICE: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'the line is indented with a tab; YAML takes spaces only',
  BLOCK_AS_IMPLICIT_KEY: COLON,
  MULTILINE_IMPLICIT_KEY: 'expected "name: value", with a space after the colon',
  BAD_DQ_ESCAPE: 'a backslash in double quotes starts an escape; use single quotes',
};

function refuseIfLarge(text: string): void {
  let entries = 0;
  for (
    const mark = /[,:\n[{“„”«‘‚]|[-?] |(?<![:,])\s[&!*"']|""|''/g;
    entries <= inputLimits.yamlEntries && mark.test(text);
  )
    entries++;
  if (text.length > inputLimits.yamlCharacters || entries > inputLimits.yamlEntries)
    throw fileFault(
      `the job is too large for YAML (${megabytes(inputLimits.yamlCharacters)}, ${inputLimits.yamlEntries} entries); give it as strict JSON, or its forces as a table`,
    );
}

/** Parses token by token, so as to stop at the nesting limit, and at the first token that fits nowhere. */
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error') return;
    }
    if (parser.stack.length > inputLimits.nesting + 2)
      throw fileFault(
        `lists and maps are nested more than ${inputLimits.nesting} deep`,
        lineFinder(text)(parser.offset),
      );
  }
  yield* parser.end();
}

export function readYamlJob(typed: string): JobFile {
  refuseIfLarge(typed);
  const text = plainSyntax(typed);
  const lineAt = lineFinder(text);
  let job: Document.Parsed | undefined;
  for (const document of new Composer({ uniqueKeys: false, schema: 'core', resolveKnownTags: false }).compose(
    tokensOf(text),
  )) {
    // What follows a syntax error is mostly its echo.
    const [error] = document.errors;
    if (error) {
      const message = ADVICE[error.code] ?? error.message.slice(0, 200).replace(/\p{Cc}/gu, ' ');
      throw fileFault(`not valid YAML or JSON: ${message}`, lineAt(Math.min(error.pos[0], text.trimEnd().length)));
    }
    const range = document.contents?.range;
    if (!range || range[0] === range[1]) continue;
    if (job) throw fileFault('a second document starts here; a file holds one job', lineAt(document.range[0]));
    job = document;
  }
  if (!job) throw fileFault('the file is empty; expected a job in YAML or JSON');
  const { data, outline, issues } = yamlData(job.contents, text, lineAt);
  if (issues.length) throw new InputError(issues);
  return jobFile(data, text, () => outline);
}
