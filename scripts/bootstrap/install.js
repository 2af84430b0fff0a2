import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint, isStamped, stamp } from './fingerprint.js';
import { runStep } from './run.js';
import { root, say } from './workspace.js';

/**
 * The folders of the workspace's projects, relative to its root.
 * @returns {string[]}
 */
export function workspaceProjects() {
  return ['apps', 'packages']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(group, name)))
    .filter((project) => existsSync(join(root, project, 'package.json')))
    .toSorted();
}

/** Installs the locked dependencies, unless that was done since the manifests last changed. */
export async function installDependencies() {
  const modules = join(root, 'node_modules');
  const manifests = ['.', ...workspaceProjects()].map((project) => join(project, 'package.json'));
  const files = fingerprint([...manifests, 'pnpm-lock.yaml', 'pnpm-workspace.yaml']);
  const inputs = `${files} ${process.platform} ${process.arch}`;
  if (isStamped(modules, inputs)) return;

  // npm lays out its own node_modules before it builds a package from a git URL.
  if (existsSync(join(modules, '.package-lock.json'))) rmSync(modules, { recursive: true });

  say('installing dependencies');
  // The build needs the development dependencies, and prepare.js must not take pnpm for npm.
  const env = { ...process.env, NODE_ENV: undefined, npm_execpath: undefined };
  await runStep('pnpm', ['install', '--frozen-lockfile'], { env });
  stamp(modules, inputs);
}
