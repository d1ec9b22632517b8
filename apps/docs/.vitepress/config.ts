import { readFileSync } from 'node:fs';
import { type DefaultTheme, defineConfig } from 'vitepress';
import { sourceAlias } from '../../../scripts/source-alias.mjs';

// generate/main.ts fills .built/pages from docs/ and from the packages.
const sidebar = JSON.parse(
  readFileSync(new URL('../.built/sidebar.json', import.meta.url), 'utf8'),
) as DefaultTheme.SidebarItem[];

const searchedLength = 20_000;

export default defineConfig({
  title: 'timbercodes',
  description: 'Check timber structures to Eurocode 5, the NDS, AS 1720.1 and the CIB code, side by side',
  lang: 'en-GB',
  srcDir: '.built/pages',
  outDir: '.built/site',
  cacheDir: '.built/cache',
  metaChunk: true,
  ignoreDeadLinks: [/^\/examples\//],
  transformHead: ({ siteData }) => [['link', { rel: 'icon', href: `${siteData.base}icon.svg` }]],
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath === 'index.md')
      Object.assign(frontmatter, { sidebar: false, aside: false, prev: false, next: false, pageClass: 'front' });
  },
  markdown: {
    config(markdown) {
      // A `report` block is HTML from @timbercodes/report. As one string it costs Vue nothing to compile.
      const { fence } = markdown.renderer.rules;
      markdown.renderer.rules.fence = (tokens, index, ...rest) => {
        const { info = '', content = '' } = tokens[index] ?? {};
        if (info !== 'report') return fence?.(tokens, index, ...rest) ?? '';
        return `<div class="timber vp-raw" v-html="${markdown.utils.escapeHtml(JSON.stringify(content))}"></div>`;
      };
    },
  },
  themeConfig: {
    logo: '/icon.svg',
    nav: [
      { text: 'Calculator', link: '/' },
      { text: 'Manual', link: '/manual' },
      { text: 'The codes compared', link: '/reference/compared' },
      { text: 'Verification', link: '/reference/verification/' },
    ],
    sidebar,
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        _render: (source, env, markdown) =>
          markdown.render(source.replace(/^```report\n.*\n```$/gm, '').slice(0, searchedLength), env),
      },
    },
  },
  vite: {
    resolve: { alias: sourceAlias },
    worker: { format: 'es' },
    build: {
      target: 'es2022',
      chunkSizeWarningLimit: 3000,
      reportCompressedSize: false,
      // Rollup takes two of zod's comments for annotations.
      rollupOptions: { onwarn: (warning, warn) => warning.code !== 'INVALID_ANNOTATION' && warn(warning) },
    },
  },
});
