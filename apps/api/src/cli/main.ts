import { Command } from 'commander';
import { packageVersion, StartupError } from '../platform/offline.ts';
import type { CheckOptions } from './check/index.ts';
import type { ImportOptions } from './import.ts';
import type { ServeOptions } from './serve.ts';

// Each command loads its own code, so that `verify` needs nothing of the server.
const program = new Command('signalbox')
  .description('A self-hosted control panel for AI agents')
  .version(packageVersion)
  .showHelpAfterError();

// Otherwise a mistyped command would count as an argument of `serve`.
const namesNoCommand = process.argv[2]?.startsWith('-') ?? true;

program
  .command('serve', { isDefault: namesNoCommand })
  .description('serve the API and the web app')
  .option('--demo', 'use sample agents and a scripted model, in a data directory of their own')
  .option('--role <role>', 'api, worker or all (default: SIGNALBOX_ROLE, or all)')
  .action(async (options: ServeOptions) => (await import('./serve.ts')).serve(options));

program
  .command('doctor')
  .description('check the settings, the database and this machine, and change nothing')
  .action(async () => (await import('./doctor.ts')).doctor());

program
  .command('verify')
  .description('check an exported session or a bulk export, without a server')
  .argument('<file>', 'the export')
  .option('--key, --public-key <key>', 'the public key to trust: 64 hex digits, or a file with it')
  .action(async (file: string, options: { publicKey?: string }) =>
    (await import('./verify.ts')).verify(file, options),
  );

program
  .command('validate')
  .description('check files that can be imported, without a server')
  .argument('<file...>', 'the declarations')
  .action(async (files: string[]) => (await import('./validate.ts')).validate(files));

program
  .command('import')
  .description('import a declaration into a running server, with the key in SIGNALBOX_API_KEY')
  .argument('<file>', 'the declaration')
  .option('--url <url>', 'the server (default: SIGNALBOX_URL, or this machine)')
  .option('--dry-run', 'show what would change, and change nothing')
  .option('--base-url <url>', "where the tools send their requests, in place of the file's")
  .option('--prefix <prefix>', "goes before each tool's name")
  .option(
    '--root <root>',
    "an mcpsmithy or pickled project's folder on the server, or its git address",
  )
  .option(
    '--target <name=agent>',
    "the agent for one of a suite's targets; repeat it for more",
    (pair: string, earlier?: string[]) => [...(earlier ?? []), pair],
  )
  .option('--credential-env <name>', 'the environment variable that holds the credential')
  .action(async (file: string, options: ImportOptions) =>
    (await import('./import.ts')).importFile(file, options),
  );

program
  .command('check')
  .description('run a suite on a running server, with the key in SIGNALBOX_API_KEY')
  .argument('<suite>', 'its name or id')
  .option('--url <url>', 'the server (default: SIGNALBOX_URL, or this machine)')
  .option('--threshold <percent>', "exit with 1 below this pass rate (default: the suite's)")
  .option('--junit <file>', 'also write the results as JUnit XML')
  .option('--timeout <seconds>', 'cancel the run and fail after this long', '3600')
  .action(async (suite: string, options: CheckOptions) =>
    (await import('./check/index.ts')).check(suite, options),
  );

program
  .command('backup')
  .description('write the whole database to a new file, also while servers run')
  .argument('<file>', 'the backup, such as signalbox.backup.gz')
  .action(async (file: string) => (await import('./backup.ts')).backup(file));

program
  .command('restore')
  .description('fill an empty database, embedded or Postgres, from a backup')
  .argument('<file>', 'the backup')
  .action(async (file: string) => (await import('./restore.ts')).restore(file));

const admin = program.command('admin').description('look after an install');

admin
  .command('rotate-secret')
  .description('replace the secret with SIGNALBOX_NEW_SECRET, or a generated one with another')
  .action(async () => (await import('./admin-rotate-secret.ts')).adminRotateSecret());

admin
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
