// Lets Vite read the packages from their source, so that the tests and the site need no build of them.
import { join } from 'node:path';
import { root } from './workspace.mjs';

export const sourceAlias = [
  { find: /^@timbercodes\/([\w-]+)$/, replacement: join(root, 'packages/$1/src/index.ts') },
  { find: /^@timbercodes\/([\w-]+)\/(.+)$/, replacement: join(root, 'packages/$1/src/$2/index.ts') },
];
