import { randomBytes } from 'node:crypto';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import type { Config } from '../config/config.ts';
import { readFileIfPresent, replaceFile } from '../config/data-directory.ts';
import { StartupError } from '../startup-error.ts';

/** The secret that a server would use. Unlike a server, this never makes one up. */
export async function existingSecret({ secret, dataDir }: Config): Promise<string> {
  const found = secret ?? (await readFileIfPresent(join(dataDir, 'secret')))?.trim();
  if (found) return found;
  throw new StartupError(
    `This needs the install's secret, but SIGNALBOX_SECRET is not set and ${dataDir} has no file "secret".`,
  );
}

/** The successor of a generated secret. It is on disk before the database depends on it. */
export class NextSecretFile {
  readonly path: string;

  constructor(private readonly dataDir: string) {
    this.path = join(dataDir, 'secret.new');
  }

  /** What a rotation left that was cut short. */
  async read(): Promise<string | undefined> {
    return (await readFileIfPresent(this.path))?.trim();
  }

  async write(secret = randomBytes(32).toString('base64url')): Promise<string> {
    await replaceFile(this.path, `${secret}\n`);
    return secret;
  }

  /** Makes it the secret. The old one is kept for the backups of its time, at the path returned. */
  async promote(oldSecret: string, at: Date): Promise<string> {
    const kept = join(this.dataDir, `secret.until-${at.toISOString().replaceAll(/[-:.]/g, '')}`);
    await replaceFile(kept, `${oldSecret}\n`);
    await rename(this.path, join(this.dataDir, 'secret'));
    return kept;
  }
}
