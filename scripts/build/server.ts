import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { mkdtemp, rename, rm, stat, utimes } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { isAbsolute, join, relative, sep } from 'node:path';
import { CHILD_ENTRIES } from '../../apps/api/src/platform/entry-point.ts';
import { fingerprint } from '../bootstrap/fingerprint.js';
import { cacheFolder, root } from '../bootstrap/workspace.js';

const INPUTS = [
  'apps/api/src',
  'apps/api/tsconfig.json',
  'packages/contracts/src',
  'scripts/build/server.ts',
  'package.json',
  'pnpm-lock.yaml',
  'tsconfig.base.json',
];

const ENTRIES = Object.fromEntries(
  Object.entries({ main: 'cli/main.ts', hook: 'cli/hook/index.ts', ...CHILD_ENTRIES }).map(
    ([name, path]) => [name, `apps/api/src/${path}`],
  ),
);

/** Between them these are over 1,000 small files, and finding those took a quarter of the start-up. */
const BUNDLED = [
  '@nestjs',
  'cron-parser',
  'pg-boss',
  'rate-limiter-flexible',
  'reflect-metadata',
  'rxjs',
  'typeorm',
  'undici',
  'yaml',
];

/** A bundled library brings its own dependencies along, but must use the server's copy of these. */
const SHARED = ['@fastify/static', 'fastify', 'pg'];

const KEEP_UNUSED_MS = 6 * 60 * 60 * 1000;
const bundles = join(cacheFolder, 'server');

export function serverFingerprint(): string {
  return fingerprint(INPUTS);
}

/**
 * Bundles the server unless these sources were bundled before, and returns the bundle's folder.
 * That folder appears whole and never changes, so other builds cannot disturb a test running it.
 */
export async function bundleServer(): Promise<string> {
  const folder = join(bundles, serverFingerprint());
  if (existsSync(folder)) {
    await utimes(folder, new Date(), new Date());
    return folder;
  }

  mkdirSync(bundles, { recursive: true });
  await removeUnusedBundles();
  const draft = await mkdtemp(join(bundles, 'draft-'));
  try {
    await bundleInto(draft);
    await rename(draft, folder);
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    // Losing the race to another build of the same sources is as good as winning it.
    if (!existsSync(folder)) throw error;
  }
  return folder;
}

async function bundleInto(dir: string): Promise<void> {
  const { build } = await import('rolldown');
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as Record<
    'dependencies' | 'optionalDependencies',
    Record<string, string>
  >;
  const dependencies = { ...manifest.dependencies, ...manifest.optionalDependencies };
  await build({
    cwd: root,
    input: ENTRIES,
    platform: 'node',
    tsconfig: 'apps/api/tsconfig.json',
    external: (specifier, importer) =>
      isLibrary(importer)
        ? isAmong(specifier, SHARED)
        : isExternal(specifier, Object.keys(dependencies)),
    onLog(level, log, print) {
      // Nest and TypeORM name optional packages, which they load only for features that we leave off.
      if (log.code !== 'UNRESOLVED_IMPORT' || !isLibrary(log.id)) print(level, log);
    },
    // Nest and TypeORM go by class names. All files share one folder, where entries are looked up.
    output: { dir, format: 'esm', keepNames: true, comments: { jsdoc: false } },
  });
}

/** The checkout itself may be inside a `node_modules`, so only what is below it counts. */
function isLibrary(file: string | undefined): boolean {
  return file !== undefined && relative(root, file).split(sep).includes('node_modules');
}

function isAmong(specifier: string, packages: string[]): boolean {
  return packages.some((name) => `${specifier}/`.startsWith(`${name}/`));
}

function isExternal(specifier: string, dependencies: string[]): boolean {
  if (isBuiltin(specifier)) return true;
  if (isAbsolute(specifier) || /^(\.|\0|@signalbox\/|@oxc-project\/runtime)/.test(specifier)) {
    return false;
  }
  if (isAmong(specifier, dependencies)) return !isAmong(specifier, BUNDLED);
  throw new Error(`The server imports ${specifier}: add it to the root package's dependencies.`);
}

async function removeUnusedBundles(): Promise<void> {
  for (const name of readdirSync(bundles)) {
    const folder = join(bundles, name);
    const stats = await stat(folder).catch(() => undefined);
    if (stats && Date.now() - stats.mtimeMs > KEEP_UNUSED_MS) {
      await rm(folder, { recursive: true, force: true });
    }
  }
}
