// Lets `npm install git+…` of this repository give a working command. Under pnpm it has nothing to do.
if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  // What npm was told of the outer installation must not reach the inner one.
  for (const name of ['global', 'prefix', 'location', 'omit'])
    Reflect.deleteProperty(process.env, `npm_config_${name}`);
  const { install, pnpm } = await import('./workspace.mjs');
  install();
  pnpm(['--filter=./apps/cli', 'run', 'build'], { quiet: true });
}
