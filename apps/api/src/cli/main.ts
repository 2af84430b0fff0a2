import { Command } from 'commander';
import { packageVersion, StartupError } from '../platform/offline.ts';

// Each command loads its own code, so that `verify` needs nothing of the server.
const program = new Command('signalbox')
  .description('A self-hosted control panel for AI agents')
  .version(packageVersion)
  .showHelpAfterError();

program
  .command('serve', { isDefault: true })
  .description('serve the API and the web app')
  .option('--demo', 'use sample agents and a scripted model, in a data directory of their own')
  .action(async (options: { demo?: boolean }) => (await import('./serve.ts')).serve(options));

program
  .command('verify')
  .description('check an exported session or a bulk export, without a server')
  .argument('<file>', 'the export')
  .option('--key, --public-key <key>', 'the public key to trust: 64 hex digits, or a file with it')
  .action(async (file: string, options: { publicKey?: string }) =>
    (await import('./verify.ts')).verify(file, options),
  );

program
  .command('admin')
  .description('look after an install')
  .command('reset')
  .description('print a one-time link that restores an administrator')
  .option('--demo', "for the demo's data directory")
  .action(async (options: { demo?: boolean }) =>
    (await import('./admin-reset.ts')).adminReset(options),
  );

// bin/signalbox.js starts the hook without this file, which is quicker.
program
  .command('hook')
  .description('govern Claude Code or Codex; see "signalbox hook --help"')
  .argument('[arguments...]')
  .helpOption(false)
  .allowUnknownOption()
  .action(async (args: string[]) => (await import('./hook/index.ts')).hook(args));

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof StartupError)) throw error;
  process.stderr.write(`${error.message}\n`);
  process.exitCode = 1;
}
