import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** Where local models are kept. By default every install of one user shares them. */
export function modelsDirIn(environment: NodeJS.ProcessEnv): string {
  return resolve(
    environment.SIGNALBOX_MODELS_DIR ?? join(cacheDirIn(environment), 'signalbox', 'models'),
  );
}

function cacheDirIn({ LOCALAPPDATA, XDG_CACHE_HOME }: NodeJS.ProcessEnv): string {
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches');
  return LOCALAPPDATA ?? XDG_CACHE_HOME ?? join(homedir(), '.cache');
}
