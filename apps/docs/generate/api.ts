import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { inRepository, type Page, page, plain, table } from './pages.js';

/** TypeDoc's pages are no part of VitePress, whose router leaves a link with a target alone. */
const link = (module: string, words: string): string =>
  `<a href="../api/modules/_timbercodes_${module.replaceAll('/', '_')}.html" target="_self">${words}</a>`;

export function apiPage(): Page {
  const rows = readdirSync(inRepository('packages'))
    .filter((name) => existsSync(inRepository(`packages/${name}/package.json`)))
    .map((name) => {
      const within = (path: string): string => inRepository(`packages/${name}/${path}`);
      const { description } = JSON.parse(readFileSync(within('package.json'), 'utf8')) as { description: string };
      const subpaths = readdirSync(within('src')).filter((folder) => existsSync(within(`src/${folder}/index.ts`)));
      return [
        existsSync(within('src/index.ts')) ? link(name, name) : name,
        plain(description),
        subpaths.map((subpath) => link(`${name}/${subpath}`, subpath)).join(', '),
      ];
    });
  return page(
    'reference/api.md',
    '# API reference',
    'Every exported name with its type, made from the source by TypeDoc. Import a package as `@timbercodes/ec5`, and a subpath as `@timbercodes/ec5/member`. [Getting started with the library](../start/library.md) has the first steps.',
    table(['package', 'its job', 'subpaths'], rows),
  );
}
