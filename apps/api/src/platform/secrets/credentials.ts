import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import sql, { raw } from 'sql-template-tag';
import { z } from 'zod';
import { Bus, type Channel } from '../bus/bus.ts';
import { HINTS_LOST } from '../bus/channels.ts';
import { MINUTE } from '../clock.ts';
import { SYSTEM, type TxCtx } from '../context.ts';
import { Housekeeping } from '../housekeeping.ts';
import { Database } from '../database/database.ts';
import { Logger } from '../logger.ts';
import { Masker } from './masker.ts';
import { Vault } from './vault.ts';

/** Values by name: a provider's `apiKey`, or a tool's headers. */
export type CredentialSet = Record<string, string>;

/** A row that may hold sealed credentials. */
export interface CredentialHolder {
  id: string;
  sealedCredentials: string | null;
}

const CREDENTIALS_CHANGED: Channel<null> = { name: 'credentials-changed' };
/** What people enter for a local model server that wants no key: "anything", "not-needed". */
const PLACEHOLDER_KEY = /^([a-z]{1,12}|(no|not|lm)[-_ ][a-z_ -]{1,16})$/i;
const credentialSetSchema = z.record(z.string(), z.string());

/** Encrypts stored credentials, and has every server's masker know them. */
@Injectable()
export class Credentials {
  private readonly tables: string[] = [];

  constructor(
    private readonly db: Database,
    private readonly vault: Vault,
    private readonly masker: Masker,
    private readonly bus: Bus,
    private readonly logger: Logger,
    private readonly housekeeping: Housekeeping,
  ) {
    for (const channel of [CREDENTIALS_CHANGED, HINTS_LOST])
      bus.subscribe(channel, () => this.reload());
  }

  /** A server that dies right after storing a credential tells nobody. */
  @Interval(MINUTE)
  tick(): Promise<void> {
    return this.housekeeping.run('credentials', () => this.loadAll());
  }

  /** Names a table whose rows are `CredentialHolder`s. */
  declareStore(table: string): void {
    this.tables.push(table);
  }

  async loadAll(): Promise<void> {
    for (const table of this.tables) {
      const holders = sql`SELECT id, sealed_credentials FROM ${raw(table)}`;
      for (const holder of await this.db.query<CredentialHolder>(SYSTEM, holders))
        this.open(holder);
    }
  }

  seal(ctx: TxCtx, holderId: string, credentials: CredentialSet): string | null {
    if (Object.keys(credentials).length === 0) return null;
    this.remember(credentials);
    this.bus.publishAfterCommit(ctx, CREDENTIALS_CHANGED, null);
    return this.vault.seal(credentials, holderId);
  }

  open(holder: CredentialHolder): CredentialSet {
    if (holder.sealedCredentials === null) return {};
    const opened = credentialSetSchema.parse(this.vault.open(holder.sealedCredentials, holder.id));
    this.remember(opened);
    return opened;
  }

  /** For credentials that are used before they are stored. */
  remember(credentials: CredentialSet): void {
    for (const [name, value] of Object.entries(credentials)) {
      if (isConfidential(name, value)) this.masker.remember(value.replace(/^\w+ +(?=\S+$)/, ''));
    }
  }

  private reload(): void {
    this.loadAll().catch((error: unknown) => this.logger.error('Credentials did not load', error));
  }
}

/** Masking `Accept: application/json` or `X-Env: production` would blot out ordinary text. */
function isConfidential(name: string, value: string): boolean {
  if (name === 'apiKey' && PLACEHOLDER_KEY.test(value)) return false;
  if (/auth|key|token|secret|pass|cookie|signature|credential/i.test(name)) return true;
  if (/^(accept|content-|user-agent)|version$/i.test(name)) return false;
  return value.length >= 16 && !value.includes('://');
}
