import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../src/command.js';

/** Each published package: its folder, its manifest, and the specifier of each of its entry points with its folder. */
export const packages = [...readdirSync(join(root, 'packages')).map((name) => `packages/${name}`), 'apps/cli'].map(
  (path) => {
    const folder = join(root, path);
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const indexes = manifest.exports
      ? readdirSync(join(folder, 'src'), { recursive: true }).filter((file) => /^([\w-]+\/)?index\.ts$/.test(file))
      : [];
    const entries = indexes.map((file) => file.replace(/\/?index\.ts$/, '')).sort();
    return {
      folder,
      manifest,
      entries: entries.map((subpath) => ({ subpath, specifier: [manifest.name, subpath].filter(Boolean).join('/') })),
    };
  },
);

export const libraries = packages.filter(({ entries }) => entries.length > 0);
