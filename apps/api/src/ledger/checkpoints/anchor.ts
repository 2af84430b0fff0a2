import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import {
  Config,
  Database,
  readFileIfPresent,
  replaceFile,
  sha256,
  SYSTEM,
} from '../../platform/index.ts';

/**
 * The hash of the latest checkpoint that this server has seen, kept outside the database.
 * Without it, a ledger cut back to an earlier checkpoint would look valid.
 */
@Injectable()
export class Anchor {
  readonly path: string;

  constructor(
    private readonly db: Database,
    config: Config,
  ) {
    this.path = join(config.dataDir, fileNameFor(config.databaseUrl));
  }

  async read(): Promise<string | undefined> {
    return (await readFileIfPresent(this.path))?.trim();
  }

  /** Never moves off a checkpoint that has vanished: that would erase the evidence. */
  async moveTo(hash: string): Promise<'moved' | 'lost'> {
    const current = await this.read();
    if (current !== undefined && !(await this.isInLedger(current))) return 'lost';
    await replaceFile(this.path, `${hash}\n`);
    return 'moved';
  }

  async isInLedger(hash: string): Promise<boolean> {
    const found = await this.db.first(
      SYSTEM,
      sql`SELECT number FROM ledger_checkpoints WHERE hash = ${hash}`,
    );
    return found !== undefined;
  }
}

/** One file for each database, named by what the database itself cannot change. */
function fileNameFor(databaseUrl: string | undefined): string {
  if (databaseUrl === undefined) return 'ledger-anchor';
  const location = databaseUrl.replace(/^\w+:\/\/(.*@)?/, '').replace(/\?.*/, '');
  return `ledger-anchor-${sha256(location).slice(0, 12)}`;
}
