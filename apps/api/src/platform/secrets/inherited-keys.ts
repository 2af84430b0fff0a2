import sql from 'sql-template-tag';
import { SYSTEM, type TxCtx } from '../context.ts';
import type { Database } from '../database/database.ts';
import { StartupError } from '../startup-error.ts';
import { Vault } from './vault.ts';

export class WrongSecretError extends StartupError {
  constructor(rotatedAt?: Date) {
    super(
      rotatedAt
        ? 'SIGNALBOX_SECRET is not the secret of this database, which was rotated at ' +
            `${rotatedAt.toISOString()}. Use the one that it was given then.`
        : 'SIGNALBOX_SECRET is not the secret that this database was set up with. ' +
            'If it was never set, its value is in the file "secret" in the first data directory.',
    );
  }
}

/** The vault of this secret, with the keys that earlier secrets left to it. */
export async function openVault(db: Database, secret: string): Promise<Vault> {
  const inherited = await db.first<{ sealed: string; rotatedAt: Date }>(
    SYSTEM,
    sql`SELECT sealed, rotated_at FROM inherited_keys`,
  );
  try {
    return new Vault(secret, inherited?.sealed);
  } catch {
    throw new WrongSecretError(inherited?.rotatedAt);
  }
}

export function storeInheritedKeys(db: Database, ctx: TxCtx, sealed: string, at: Date): void {
  db.write(
    ctx,
    sql`INSERT INTO inherited_keys (sealed, rotated_at) VALUES (${sealed}, ${at})
        ON CONFLICT (single) DO UPDATE SET sealed = excluded.sealed, rotated_at = excluded.rotated_at`,
  );
}
