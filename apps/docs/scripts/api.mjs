// node api.mjs OUT: the API reference, with a module for each package and subpath.
import { join } from 'node:path';
import { Application, Converter, ReflectionKind } from 'typedoc';
import { root } from '../../../scripts/workspace.mjs';

const path = (name) => join(root, name).replaceAll('\\', '/');
const app = await Application.bootstrap({
  name: 'timbercodes API',
  entryPoints: [path('packages/*/src/index.ts'), path('packages/*/src/*/index.ts')],
  tsconfig: path('tsconfig.json'),
  readme: 'none',
  favicon: path('apps/docs/public/icon.svg'),
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  excludePrivate: true,
  hideGenerator: true,
  highlightLanguages: ['typescript'],
  navigation: { includeFolders: false },
  validation: false,
  logLevel: 'Error',
});
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const module of project.getChildrenByKind(ReflectionKind.Module))
    module.name = `@timbercodes/${module.name.replace('/src', '')}`;
});
const project = await app.convert();
if (!project) process.exit(1);
await app.generateDocs(project, process.argv[2]);
process.exitCode = app.logger.hasErrors() ? 1 : 0;
