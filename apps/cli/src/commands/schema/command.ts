import { Command } from 'commander';

export function schemaCommand(): Command {
  return new Command('schema')
    .description('print the JSON Schema of a job, with which editors complete and check it')
    .option('-o, --out <file>', 'write to this file')
    .addHelpText(
      'after',
      '\nExample:\n  timber schema --out job.schema.json\nand as the first line of a job:\n  # yaml-language-server: $schema=job.schema.json',
    )
    .action(async (options: { out?: string }) => (await import('./run.js')).run(options));
}
