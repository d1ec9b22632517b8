// node serve.mjs OUT BASE PORT: serves a built site to this machine alone.
import { preview } from 'vite';

const [outDir, base, port] = process.argv.slice(2);
const server = await preview({
  configFile: false,
  appType: 'mpa',
  base,
  build: { outDir },
  preview: { host: 'localhost', port: Number(port) },
});
console.log(`The calculator and the manual are at ${server.resolvedUrls.local[0]}`);
