// npm run release: builds, tests, and publishes each package whose version is not yet published.
import { pnpm, run } from './workspace.mjs';

run(process.execPath, ['scripts/test.mjs']);
pnpm(['exec', 'changeset', 'publish']);
