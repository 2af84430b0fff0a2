import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { root } from '../bootstrap/workspace.js';
import { QUICK_DATABASE_OPTIONS } from '../testing/node-options.ts';

export interface Result {
  status: number | null;
  stdout: string;
  stderr: string;
}

// What the test run itself put into the environment, and settings meant for another Signalbox.
const NOT_THE_USERS =
  /^(npm_(?!config_)|npm_config_(user_agent|local_prefix)|INIT_CWD|NODE(_ENV|_PATH)?$|VITEST|GIT_(DIR|INDEX)|SIGNALBOX_|DATABASE_URL|HOST$)/;
const COMMAND_TIMEOUT_MS = 5 * 60 * 1000;

/** A place outside the checkout where commands run as they would for a user. */
export class Sandbox {
  // The space catches paths that are passed to a shell unquoted.
  private readonly base = realpathSync(mkdtempSync(join(tmpdir(), 'signalbox sandbox-')));

  folder(name: string): string {
    const folder = join(this.base, name);
    mkdirSync(folder, { recursive: true });
    return folder;
  }

  /** What a clone would hold if the working tree were committed now. */
  copyOfSources(): string {
    const copy = this.folder('sources');
    const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
    for (const file of execFileSync('git', list, { cwd: root, encoding: 'utf8' }).split('\0')) {
      if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
    }
    return copy;
  }

  /** An environment in which `node` is this version, with none of the checkout's tools. */
  withNode(version: string): NodeJS.ProcessEnv {
    const prefix = this.folder(`node-${version}`);
    succeed('npm', ['install', '--prefix', '.', `node@${version}`], prefix, userEnvironment());
    return userEnvironment(join(prefix, 'node_modules', '.bin'));
  }

  remove(): void {
    rmSync(this.base, { recursive: true, force: true, maxRetries: 5 });
  }
}

export function userEnvironment(...firstOnPath: string[]): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_THE_USERS.test(name));
  const path = (process.env.PATH ?? '').split(delimiter).filter((entry) => !entry.startsWith(root));
  return {
    ...Object.fromEntries(inherited),
    PATH: [...firstOnPath, ...path].join(delimiter),
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    NODE_OPTIONS: QUICK_DATABASE_OPTIONS,
    SCARF_ANALYTICS: 'false',
  };
}

export function attempt(
  command: string,
  args: string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
): Result {
  const result = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    timeout: COMMAND_TIMEOUT_MS,
  });
  if (result.error) throw result.error;
  return result;
}

export function succeed(
  command: string,
  args: string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
): Result {
  const result = attempt(command, args, cwd, env);
  if (result.status !== 0) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${result.stdout}\n${result.stderr}`);
  }
  return result;
}
