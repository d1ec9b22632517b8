// Runs every snippet of the README, the manual and the packages' READMEs. CONTRIBUTING.md has the conventions.
import { check, compare } from '@timbercodes/all';
import { readJob } from '@timbercodes/input';
import { execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { format } from 'node:util';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { cli, root, scratch } from './src/command.js';

const pages = execSync('git ls-files --cached --others --exclude-standard "*.md"', { cwd: root, encoding: 'utf8' })
  .split('\n')
  .filter((page) => /^(docs\/|(.*\/)?README)/.test(page) && existsSync(join(root, page)));

function blocksOf(page) {
  const text = readFileSync(join(root, page), 'utf8');
  return [...text.matchAll(/^```(\w+)(.*)\n([^]*?)^```$/gm)].map(({ 1: language, 2: words, 3: code, index }) => ({
    name: `${language} at line ${text.slice(0, index).split('\n').length}`,
    language,
    file: /\[(.+)\]/.exec(words)?.[1],
    fragment: words.includes('fragment'),
    code,
  }));
}

/** A folder with the examples and the page's own files in it, where `timber` is on the path. */
function workplace(blocks) {
  const cwd = scratch(Object.fromEntries(blocks.flatMap(({ file, code }) => (file ? [[file, code]] : []))));
  cpSync(join(root, 'examples'), join(cwd, 'examples'), { recursive: true });
  mkdirSync(join(cwd, 'bin'));
  writeFileSync(join(cwd, 'bin/timber'), `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n`, { mode: 0o755 });
  const env = { ...process.env, PATH: `${join(cwd, 'bin')}${delimiter}${process.env.PATH}` };
  return (line) => spawnSync('sh', ['-c', `{ ${line}\n} 2>&1`], { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

const asTimber = (line) =>
  line.replace(/^npm start -- /, 'timber ').replace(/^npm start\b.*/, 'timber compare examples/floor-joist.yaml');

/** A line that is only `…` stands for any number of lines. */
function patternOf(expected) {
  const lines = expected.trimEnd().split('\n');
  const literal = (line) => `${line.trimEnd().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}\\n`;
  return new RegExp(`^${lines.map((line) => (line.trim() === '…' ? '(?:.*\\n)*?' : literal(line))).join('')}$`);
}

let programs = 0;

const runners = {
  yaml({ code, fragment, file }) {
    const job = readJob(code).data;
    // A fragment must be YAML, and a named file is run by the commands of its page.
    if (fragment || file) return expect(job).toBeTypeOf('object');
    expect((job.code ? check(job) : compare(job)).results.length).toBeGreaterThan(0);
  },

  async ts({ code }) {
    const printed = [];
    vi.spyOn(console, 'log').mockImplementation((...values) => void printed.push(format(...values)));
    const file = join(root, `verification/.snippets/${programs++}.ts`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code);
    await import(file);
    const promised = [...code.matchAll(/^\s*console\.log\((?:(?!console\.log)[^])*?\); \/\/ (.*)$/gm)].map(
      (match) => match[1],
    );
    expect(printed).toEqual(expect.arrayContaining(promised));
  },

  console({ code }, run) {
    for (const [, line, expected] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const { stdout } = run(asTimber(line));
      if (!patternOf(expected).test(stdout)) expect(stdout.trimEnd()).toBe(expected.trimEnd());
    }
  },

  sh({ code }, run) {
    for (const line of code
      .split('\n')
      .map(asTimber)
      .filter((each) => /^timber /.test(each))) {
      const { status, stdout } = run(line);
      expect(status, `${line}\n${stdout}`).toBeLessThanOrEqual(1);
    }
  },
};

afterEach(() => vi.restoreAllMocks());

describe.each(pages)('%s', (page) => {
  const blocks = blocksOf(page);
  let shell;
  const run = (line) => (shell ??= workplace(blocks))(line);
  for (const block of blocks.filter(({ language }) => language in runners))
    test(block.name, () => runners[block.language](block, run));

  test('links to files that exist', () => {
    const links = [...readFileSync(join(root, page), 'utf8').matchAll(/\]\((?!https?:|#|\/)([^)#\s]+)/g)].map(
      (match) => match[1],
    );
    // docs/reference is generated with the site, whose build fails on a dead link into it.
    const generated = (path) => path.startsWith(join(root, 'docs/reference'));
    const found = (path) => existsSync(path) || existsSync(`${path}.md`) || generated(path);
    expect(links.filter((link) => !found(join(root, dirname(page), link)))).toEqual([]);
  });
});
