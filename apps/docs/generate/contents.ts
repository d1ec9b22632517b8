// The sidebar and a page of contents for each folder, from the pages that there are.
import { posix } from 'node:path';
import type { DefaultTheme } from 'vitepress';
import { type Page, page, plain, table, titleOf } from './pages.js';

/** By folder: the heading, and the pages that come first. The others follow by name. */
const sections: Readonly<Record<string, readonly [heading: string, ...first: string[]]>> = {
  start: ['Getting started', 'calculator', 'command', 'library'],
  '.': ['Jobs and results', 'job', 'materials', 'loads', 'result', 'sheets', 'spreadsheet', 'files'],
  elements: ['Elements', 'beam', 'column', 'member', 'joint', 'frame'],
  commands: ['Commands', 'check', 'compare', 'size', 'spans', 'sweep', 'forces'],
  codes: ['Codes', 'ec5', 'nds', 'as1720', 'cib', 'historical'],
  library: ['Library'],
  reference: ['Reference', 'compared', 'verification', 'job', 'materials', 'annexes', 'api'],
  more: ['More'],
};

const nameOf = ({ path }: Page): string => posix.basename(path.replace(/(\/index)?\.md$/, ''));
function folderOf(one: Page): string {
  const folder = posix.dirname(one.path.replace(/\/index\.md$/, ''));
  return folder === '.' && !sections[folder]?.includes(nameOf(one)) ? 'more' : folder;
}
const headingOf = (folder: string): string => sections[folder]?.[0] ?? folder.replace(/^./, (a) => a.toUpperCase());

function pagesIn(folder: string, pages: readonly Page[]): Page[] {
  const [, ...first] = sections[folder] ?? [];
  // `ec5-fire` follows `ec5`.
  const rank = (one: Page): number => {
    const index = first.findIndex(
      (name) => nameOf(one) === name || (folder === 'codes' && nameOf(one).startsWith(`${name}-`)),
    );
    return index < 0 ? first.length : index;
  };
  return pages
    .filter((one) => folderOf(one) === folder && !/^([^/]+\/)?(index|manual)\.md$/.test(one.path))
    .sort((a, b) => rank(a) - rank(b) || nameOf(a).localeCompare(nameOf(b), 'en'));
}

const foldersOf = (pages: readonly Page[]): string[] =>
  [...new Set([...Object.keys(sections), ...pages.map(folderOf)])].filter((folder) => !folder.includes('/'));

export function sidebarOf(pages: readonly Page[]): DefaultTheme.SidebarItem[] {
  const item = (one: Page): DefaultTheme.SidebarItem => {
    const items = one.path.endsWith('/index.md') ? pagesIn(posix.dirname(one.path), pages).map(item) : [];
    const link = `/${one.path.replace(/(index)?\.md$/, '')}`;
    return { text: titleOf(one), link, ...(items.length > 0 && { items, collapsed: true }) };
  };
  return [
    { text: 'Contents', link: '/manual' },
    ...foldersOf(pages).map((folder, index) => ({
      text: headingOf(folder),
      collapsed: index > 1,
      items: pagesIn(folder, pages).map(item),
    })),
  ];
}

function firstSentence({ text }: Page): string {
  const paragraph = /^# .+\n+(?![#|\n-]|```)((?:.+\n)+)/m.exec(text)?.[1] ?? '';
  const words = paragraph.replaceAll('\n', ' ').replace(/\[([^\]]+)\]\([^)]+\)/g, '$1');
  return (/^.+?(?<!\b[A-Z])\.(?= [A-Z`*]| *$)/.exec(words)?.[0] ?? words).replaceAll('|', '\\|');
}

/** A link to a folder lists its files on a git host, and leads to one of these on the site. */
export function contentsPages(pages: readonly Page[]): Page[] {
  return foldersOf(pages)
    .filter((folder) => folder !== '.' && !pages.some(({ path }) => path === `${folder}/index.md`))
    .map((folder) => {
      const rows = pagesIn(folder, pages).map((one) => [`[${plain(titleOf(one))}](/${one.path})`, firstSentence(one)]);
      return page(`${folder}/index.md`, `# ${headingOf(folder)}`, table(['page', 'about'], rows));
    });
}
