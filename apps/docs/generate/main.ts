// Gathers the site's pages in .built/pages: those of docs/, and those that come from the packages and the cases.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { annexesPage } from './annexes.js';
import { apiPage } from './api.js';
import { comparedPage } from './compared.js';
import { contentsPages, sidebarOf } from './contents.js';
import { jobReferencePages } from './job-reference.js';
import { manualPages } from './manual.js';
import { materialsPage } from './materials.js';
import { inRepository } from './pages.js';
import { verificationPages } from './verification.js';

const manual = await manualPages();
const pages = [
  ...manual,
  ...jobReferencePages(manual),
  ...(await verificationPages()),
  comparedPage(),
  materialsPage(),
  annexesPage(),
  apiPage(),
];

const folder = inRepository('apps/docs/.built/pages');
rmSync(folder, { recursive: true, force: true });
for (const { path, text } of [...pages, ...contentsPages(pages)]) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}
cpSync(inRepository('apps/docs/public'), join(folder, 'public'), { recursive: true });
cpSync(inRepository('examples'), join(folder, 'public/examples'), { recursive: true });
writeFileSync(join(folder, '../sidebar.json'), JSON.stringify(sidebarOf(pages)));
