// The pages of docs/, with what only the site can add to them.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fragmentOf } from '../calculator/link.js';
import { inRepository, type Page } from './pages.js';

const widgets: Readonly<Record<string, string>> = {
  calculator: '<div class="calculator-place vp-raw"><TimberCalculator /></div>',
  'test results': '<div class="vp-raw"><TestResults /></div>',
};

/** A git host shows README.md with its folder; here the front page has that place. */
const sitePath = (path: string): string => (path === 'README.md' ? 'manual.md' : path);

/** Links out of docs/: an example opens in the calculator or is served as a file, and anything else is only named. */
function relinked(text: string, path: string, top: string): string {
  return text.replace(/\[([^\]\n]+)\]\((?!\w+:|#|\/)([^)#\s]+)(#[^)]*)?\)/g, (link, words, to: string, part = '') => {
    const target = posix.join('docs', posix.dirname(path), to);
    if (target === 'docs/README.md') return `[${words}](${top}manual.md${part})`;
    if (target.startsWith('docs/')) return link;
    const example = /^examples\/(.+)\.yaml$/.exec(target)?.[1];
    if (example) return `[${words}](${top}index.md#example=${example})`;
    return /^examples\/.+\.\w+$/.test(target) ? `<a href="${top}${target}" download>${words}</a>` : words;
  });
}

/** Under each whole job, a link that opens it. */
async function withJobLinks(text: string, top: string): Promise<string> {
  const parts = text.split(/(^```yaml\n[^]*?^```$)/m).map(async (part, index) => {
    if (index % 2 === 0) return part;
    const fragment = await fragmentOf(part.slice('```yaml\n'.length, -'```'.length));
    return `${part}\n\n<p class="try-it"><a href="${top}${fragment}">Open in the calculator</a></p>\n`;
  });
  return (await Promise.all(parts)).join('');
}

export async function manualPages(): Promise<Page[]> {
  const paths = readdirSync(inRepository('docs'), { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.md'));
  return Promise.all(
    paths.map(async (path) => {
      const top = '../'.repeat(path.split('/').length - 1) || './';
      const written = readFileSync(inRepository(`docs/${path}`), 'utf8')
        .replaceAll('\r\n', '\n')
        .replace(/^<!-- (.+) -->$/gm, (comment, name: string) => widgets[name] ?? comment);
      const text = (await withJobLinks(relinked(written, path, top), top))
        // Outside a group of blocks VitePress drops a block's file name.
        .replace(/^```\w+ .*\[(.+)\].*$/gm, (fence, file: string) => `\`${file}\`:\n\n${fence}`);
      return { path: sitePath(path), text };
    }),
  );
}
