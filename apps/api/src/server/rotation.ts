import { SecretRotation } from '../ledger/index.ts';
import {
  existingSecret,
  NextSecretFile,
  StartupError,
  withChanges,
  WrongSecretError,
  type Config,
} from '../platform/index.ts';
import { withoutServing } from './without-serving.ts';

/**
 * Gives the install the secret `next`. One that lives in the data directory is replaced there, by
 * a generated one if none is given, and the result is the file that then holds the old one.
 */
export async function rotateSecret(config: Config, next?: string): Promise<string | undefined> {
  if (config.secret === undefined) return rotateSecretFile(config, next);
  if (next === undefined) {
    throw new StartupError(
      'Set SIGNALBOX_NEW_SECRET to the secret that replaces SIGNALBOX_SECRET.',
    );
  }
  await rotate(config, () => Promise.resolve(next));
  return undefined;
}

async function rotateSecretFile(config: Config, next: string | undefined): Promise<string> {
  const old = await existingSecret(config);
  const file = new NextSecretFile(config.dataDir);
  try {
    await rotate(config, () => file.write(next));
  } catch (error) {
    const unfinished = error instanceof WrongSecretError && (await file.read());
    if (!unfinished) throw error;
    // An earlier run was cut short after its commit. Opening proves that the database has this one.
    await withoutServing(withChanges(config, { secret: unfinished }), () => Promise.resolve());
  }
  return file.promote(old, new Date());
}

function rotate(config: Config, prepareNext: () => Promise<string>): Promise<void> {
  return withoutServing(config, async (app) => {
    const rotation = app.get(SecretRotation);
    await rotation.assertNoServerRuns();
    await rotation.rotateTo(await prepareNext());
  });
}
