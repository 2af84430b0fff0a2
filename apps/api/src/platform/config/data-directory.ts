import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { access, constants, link, mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode, errorMessage } from '../errors.ts';
import { StartupError } from '../startup-error.ts';

export async function prepareDataDirectory(dataDir: string): Promise<void> {
  try {
    await mkdir(dataDir, { recursive: true, mode: 0o700 });
    await access(dataDir, constants.W_OK);
  } catch (error) {
    throw new StartupError(
      `SIGNALBOX_DATA_DIR (${dataDir}) is not a folder that can be written to: ${errorMessage(error)}`,
    );
  }
}

/** For commands that must create none, which connecting would. */
export function hasEmbeddedDatabase(dataDir: string): boolean {
  return existsSync(join(dataDir, 'database'));
}

export async function readFileIfPresent(path: string): Promise<string | undefined> {
  try {
    return await readFile(path, 'utf8');
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** After a crash the file holds either its old or its new text. */
export async function replaceFile(path: string, text: string): Promise<void> {
  await rename(await writeDraft(path, text), path);
}

export async function loadOrCreateSecret(dataDir: string): Promise<string> {
  const path = join(dataDir, 'secret');
  const secret = await readOrCreate(path).catch((error: unknown) => {
    throw new StartupError(`The secret in SIGNALBOX_DATA_DIR is unusable: ${errorMessage(error)}`);
  });
  if (secret.length < 32) {
    throw new StartupError(`${path} is damaged. Restore it, or set SIGNALBOX_SECRET to its value.`);
  }
  return secret;
}

async function readOrCreate(path: string): Promise<string> {
  if ((await readFileIfPresent(path)) === undefined) {
    const draft = await writeDraft(path, `${randomBytes(32).toString('base64url')}\n`);
    try {
      // Unlike a rename, a link never replaces the secret of a server that started first.
      await link(draft, path);
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
    } finally {
      await rm(draft);
    }
  }
  return (await readFile(path, 'utf8')).trim();
}

async function writeDraft(path: string, text: string): Promise<string> {
  const draft = `${path}.${randomBytes(6).toString('hex')}.tmp`;
  await writeFile(draft, text, { mode: 0o600, flush: true });
  return draft;
}
