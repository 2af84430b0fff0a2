import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { isSupportedNode } from '../../bin/node-version.js';
import { runStep } from './run.js';
import { cacheFolder, say } from './workspace.js';

/** What is fetched for a machine that lacks its own. Both are packages on the npm registry. */
export const TOOLCHAIN = { node: '24.21.0', pnpm: '12.30.1' };

export function hasToolchain() {
  return (
    isSupportedNode(process.versions.node) && majorOf(pnpmOnPath()) === majorOf(TOOLCHAIN.pnpm)
  );
}

/**
 * Puts Node and pnpm from the cache first on PATH, fetching them the first time.
 * @returns {Promise<string>} The Node executable.
 */
export async function useCachedToolchain() {
  const name = `node-${TOOLCHAIN.node}-pnpm-${TOOLCHAIN.pnpm}-${process.platform}-${process.arch}`;
  const folder = join(cacheFolder, name);
  if (!existsSync(folder)) await download(folder);

  const modules = join(folder, 'node_modules');
  process.env.PATH = [join(modules, '.bin'), process.env.PATH].join(delimiter);
  return join(modules, 'node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
}

/** @param {string} folder */
async function download(folder) {
  say(`fetching Node ${TOOLCHAIN.node} and pnpm ${TOOLCHAIN.pnpm} into ${cacheFolder}`);
  mkdirSync(cacheFolder, { recursive: true });
  const draft = mkdtempSync(`${folder}-draft-`);
  const manifest = { dependencies: TOOLCHAIN, allowScripts: { node: true, pnpm: true } };
  writeFileSync(join(draft, 'package.json'), JSON.stringify(manifest));

  // Options of the npm command that started us, such as "install --global" or "pack --dry-run",
  // would be inherited, by this install and by the one that the "node" package runs.
  const env = {
    ...process.env,
    npm_config_global: 'false',
    npm_config_location: 'project',
    npm_config_dry_run: 'false',
    npm_config_ignore_scripts: 'false',
  };
  try {
    await runStep('npm', ['install', '--no-audit', '--no-fund'], { cwd: draft, env });
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    // Another command may have finished the same download first.
    if (!existsSync(folder)) throw error;
  }
}

function pnpmOnPath() {
  try {
    return execSync('pnpm --version', { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] });
  } catch {
    return '';
  }
}

/** @param {string} version */
function majorOf(version) {
  return version.split('.')[0];
}
