import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

interface Manifest {
  name?: string;
  version: string;
}

// This module sits at different depths in the source tree and in the bundle, so it looks upwards.
function findPackage(folder: string): { root: string; version: string } {
  const file = join(folder, 'package.json');
  if (existsSync(file)) {
    const manifest = JSON.parse(readFileSync(file, 'utf8')) as Manifest;
    if (manifest.name === 'signalbox') return { root: folder, version: manifest.version };
  }
  if (dirname(folder) === folder) {
    throw new Error(`No signalbox package.json was found above ${import.meta.dirname}`);
  }
  return findPackage(dirname(folder));
}

const { root, version } = findPackage(import.meta.dirname);

/** The folder that holds `migrations/` and `dist/web`. */
export const packageRoot: string = root;
export const packageVersion: string = version;
