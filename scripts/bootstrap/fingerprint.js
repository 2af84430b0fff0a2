import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.js';

const STAMP_FILE = '.fingerprint';
const NOT_AN_INPUT = /^(node_modules|dist|\..+|.+\.test\.tsx?)$/;

/**
 * A digest of the names and contents of files and folders, without tests and generated folders.
 * Contents rather than times, so that switching branches and back rebuilds nothing.
 * @param {string[]} paths Relative to `base`. Missing ones count as empty.
 * @param {string} [base]
 * @returns {string}
 */
export function fingerprint(paths, base = root) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap((path) => filesUnder(base, path))) {
    hash.update(`${file}\0`).update(readFileSync(join(base, file)));
  }
  return hash.digest('hex').slice(0, 16);
}

/**
 * @param {string} base
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(base, path) {
  const stats = statSync(join(base, path), { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [path];
  return readdirSync(join(base, path))
    .filter((name) => !NOT_AN_INPUT.test(name))
    .toSorted()
    .flatMap((name) => filesUnder(base, join(path, name)));
}

/**
 * Whether `folder` was made from inputs with this fingerprint. The stamp is kept inside the folder,
 * so whatever empties the folder also forgets it.
 * @param {string} folder
 * @param {string} inputs
 * @returns {boolean}
 */
export function isStamped(folder, inputs) {
  const file = join(folder, STAMP_FILE);
  return existsSync(file) && readFileSync(file, 'utf8') === inputs;
}

/**
 * @param {string} folder
 * @param {string} inputs
 */
export function stamp(folder, inputs) {
  writeFileSync(join(folder, STAMP_FILE), inputs);
}
