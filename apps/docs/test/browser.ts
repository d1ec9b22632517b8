// A real Chromium, and the built site on a server of its own, under a sub-path.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { root, scratch } from '../../../verification/src/command.js';

const base = '/timber/';
const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** `CHROMIUM` in the environment, else the first on the path. */
export const executablePath =
  process.env.CHROMIUM ??
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

/** `BUILT_SITE` names a folder that was built for this sub-path, to spare the build. */
export async function openSite() {
  if (!executablePath) throw new Error('No Chromium was found. Put it on the path, or name it in CHROMIUM.');
  const outDir = process.env.BUILT_SITE ?? scratch();
  if (!process.env.BUILT_SITE) {
    const env = { ...process.env, NODE_ENV: 'production' };
    await promisify(execFile)(process.execPath, ['apps/docs/scripts/build.mjs', outDir, base], { cwd: root, env });
  }
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    base,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const url = server.resolvedUrls.local[0];
  const browser = await chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });

  /** A page of a new visitor. `faults` gathers console errors, failed loads, and requests that would leave the site. */
  async function visit(path = '', options = {}) {
    const context = await browser.newContext({ viewport: { width: 1360, height: 900 }, ...options });
    context.setDefaultTimeout(60_000);
    const faults: string[] = [];
    await context.route(
      ({ href }) => !href.startsWith(url),
      (route) => {
        faults.push(`outside request: ${route.request().url()}`);
        return route.abort();
      },
    );
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on(
      'response',
      (response) => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`),
    );
    const page = await context.newPage();
    await page.goto(url + path);
    return { page, faults, close: () => context.close() };
  }

  return { url, outDir, visit, close: () => Promise.all([browser.close(), server.close()]) };
}
