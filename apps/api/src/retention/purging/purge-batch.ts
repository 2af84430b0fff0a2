import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Clearance } from '../../knowledge/index.ts';
import { ChainRemover, type SoundSession } from '../../ledger/index.ts';
import { Audit, Database, SYSTEM, type TxCtx } from '../../platform/index.ts';
import { Families, fateOf, type Family } from '../families.ts';
import { holdPeriod, type Period } from './period.ts';
import { removalOfRemains } from './session-remains.ts';

type Outcome = { purged: number; damaged: number } | 'PERIOD_CHANGED';

/** Verifies some expired families, and then removes them in one transaction. */
@Injectable()
export class PurgeBatch {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clearance: Clearance,
    private readonly families: Families,
    private readonly remover: ChainRemover,
  ) {}

  async purge(families: Family[], period: Period): Promise<Outcome> {
    const { sound, damaged } = await this.examine(families, period.cutoff);

    return this.clearance.keepAsSystem(async (ctx) => {
      if (!(await holdPeriod(this.db, ctx, period))) return 'PERIOD_CHANGED';

      // Until they were locked, any of them could have been continued or put on hold.
      const sessions = (await this.lock(ctx, families))
        .filter((family) => fateOf(family, period.cutoff) === 'expired')
        .filter(({ heads }) => heads.every(({ id, hash }) => sound.get(id)?.hash === hash))
        .flatMap(({ heads }) => heads.flatMap(({ id }) => sound.get(id) ?? []));
      if (sessions.length > 0) await this.remove(ctx, sessions, period);
      return { purged: sessions.length, damaged };
    });
  }

  private async examine(
    families: Family[],
    cutoff: Date,
  ): Promise<{ sound: Map<string, SoundSession>; damaged: number }> {
    const sound = new Map<string, SoundSession>();
    let damaged = 0;
    for (const { heads } of families) {
      let isDamaged = false;
      for (const { id } of heads) {
        const found = await this.remover.examine(SYSTEM, id);
        isDamaged ||= found === 'DAMAGED';
        if (typeof found === 'object' && new Date(found.lastEventAt) < cutoff) sound.set(id, found);
      }
      if (isDamaged) damaged += heads.length;
    }
    return { sound, damaged };
  }

  /** A root's lock guards its family. One that somebody holds is left for the next purge. */
  private async lock(ctx: TxCtx, families: Family[]): Promise<Family[]> {
    const locked = await this.db.adHoc<{ id: string }>(
      ctx,
      sql`SELECT id FROM sessions JOIN ledger_chains USING (id)
           WHERE id = ANY(${families.map(({ rootId }) => rootId)}) FOR UPDATE SKIP LOCKED`,
    );
    return this.families.withRoots(
      ctx,
      locked.map(({ id }) => id),
    );
  }

  private async remove(ctx: TxCtx, sessions: SoundSession[], { days }: Period): Promise<void> {
    const sessionIds = sessions.map(({ sessionId }) => sessionId);
    for (const statement of removalOfRemains(sessionIds)) await this.db.adHoc(ctx, statement);
    await this.remover.remove(ctx, sessions, days);

    const name = sessions.length === 1 ? '1 session' : `${sessions.length} sessions`;
    this.audit.record(ctx, 'retention.purged', { id: 'retention', name }, { days, sessionIds });
  }
}
