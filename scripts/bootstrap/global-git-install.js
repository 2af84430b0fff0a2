import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.js';

/**
 * Mends `npm install --global <git URL>`. To prepare its temporary clone npm runs a second install
 * there, which inherits --global and so replaces the package's destination with a link to the
 * clone. The package would be unpacked through that link, and then deleted along with the clone.
 *
 * This is safe only if nothing is being unpacked into the destination meanwhile. That is what
 * `bundleDependencies` in package.json is for: npm unpacks such a package before all others.
 */
export function unlinkTemporaryClone() {
  const { _PACOTE_NO_PREPARE_: preparingClone, npm_config_global: isGlobal } = process.env;
  const prefix = process.env.npm_config_global_prefix;
  if (!preparingClone || isGlobal !== 'true' || !prefix) return;

  const lib = process.platform === 'win32' ? prefix : join(prefix, 'lib');
  const destination = join(lib, 'node_modules', 'signalbox');
  if (existsSync(destination) && realpathSync(destination) === realpathSync(root)) {
    unlinkSync(destination);
    mkdirSync(destination);
  }
}
