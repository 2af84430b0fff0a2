import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { fingerprint, isStamped, stamp } from '../../scripts/bootstrap/fingerprint.js';
import { runStep } from '../../scripts/bootstrap/run.js';
import { cacheFolder } from '../../scripts/bootstrap/workspace.js';
import { findPython } from '../../scripts/testing/python.ts';

const SERVERS = join(import.meta.dirname, 'servers');

/** Where the peers are installed, with a copy of their servers. */
export const PEERS_FOLDER: string = join(cacheFolder, 'peers');
export const PYTHON_PACKAGES: string = join(PEERS_FOLDER, 'python');

/** Downloads them only if their pinned versions have changed. */
export async function installPeers(): Promise<void> {
  await cp(SERVERS, PEERS_FOLDER, { recursive: true });
  const python = await findPython();
  const pins = `${python.tag} ${fingerprint(['package.json', 'requirements.txt'], SERVERS)}`;
  if (isStamped(PEERS_FOLDER, pins)) return;

  console.log(`Installing the peers into ${PEERS_FOLDER}`);
  const options = { cwd: PEERS_FOLDER };
  await runStep('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund'], options);
  const pip = [
    '-m',
    'pip',
    'install',
    '--quiet',
    '--upgrade',
    '--no-warn-conflicts',
    '--only-binary=:all:',
  ];
  await runStep(
    python.command,
    [...pip, '--target', PYTHON_PACKAGES, '-r', 'requirements.txt'],
    options,
  );
  stamp(PEERS_FOLDER, pins);
}
