import { readConfig, StartupError } from '../platform/index.ts';
import { rotateSecret } from '../server/index.ts';
import { print } from './output.ts';

export async function adminRotateSecret(): Promise<void> {
  const config = readConfig(process.env);
  // Trimmed like every setting, since it is to become one.
  const next = process.env.SIGNALBOX_NEW_SECRET?.trim() || undefined;
  if (next !== undefined && next.length < 32) {
    throw new StartupError('SIGNALBOX_NEW_SECRET must have 32 or more characters.');
  }

  const oldSecretFile = await rotateSecret(config, next);
  print(
    oldSecretFile === undefined
      ? 'The secret is rotated. Start every server with the new one as SIGNALBOX_SECRET.'
      : `The secret is rotated. The new one is the file "secret" in ${config.dataDir}: keep a copy elsewhere.`,
    `Earlier backups restore only with the old secret${oldSecretFile ? `, which is now in ${oldSecretFile}` : ''}.`,
    'The public key has changed too. GET /api/v1/ledger/key gives it, and the retired ones.',
  );
}
