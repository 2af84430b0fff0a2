import { Injectable } from '@nestjs/common';
import { isLive, type Tombstone } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Bus, Clock, Database, LIST_CHANGES, type Ctx, type TxCtx } from '../../platform/index.ts';
import { Signer } from '../checkpoints/signer.ts';
import { CheckpointCheck } from '../verification/checkpoint-check.ts';
import { Findings } from '../verification/findings.ts';
import { StoredChains } from '../verification/stored-chains.ts';
import { TombstoneStore } from './tombstone-store.ts';

/** A session that has ended, verifies, and is signed to its last event. */
export type SoundSession = Pick<
  Tombstone,
  'sessionId' | 'agentId' | 'userId' | 'startedAt' | 'lastEventAt' | 'seq' | 'hash'
>;

/** The only way that events leave the ledger. */
@Injectable()
export class ChainRemover {
  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly chains: StoredChains,
    private readonly checkpoints: CheckpointCheck,
    private readonly clock: Clock,
    private readonly signer: Signer,
    private readonly tombstones: TombstoneStore,
  ) {}

  /** A tombstone must not cover up tampering, such as a session that was made to look old. */
  async examine(ctx: Ctx, id: string): Promise<SoundSession | 'DAMAGED' | 'NOT_NOW'> {
    const chain = await this.chains.get(ctx, id);
    const findings = new Findings();
    let lastEventAt = '';
    for await (const { at } of this.chains.checkedEvents(ctx, chain, findings)) {
      if (at > lastEventAt) lastEventAt = at;
    }
    const signedThrough = await this.checkpoints.ofSession(ctx, id, findings);
    if (!findings.result().valid) {
      return (await this.chains.wasPurged(ctx, chain)) ? 'NOT_NOW' : 'DAMAGED';
    }

    const { session, head } = chain;
    if (!session || !head || isLive(session.status) || signedThrough !== head.seq) return 'NOT_NOW';
    const { agentId, userId, startedAt } = session;
    return { sessionId: id, agentId, userId, startedAt, lastEventAt, ...head };
  }

  /** The caller has locked the sessions, and has removed all that refers to them. */
  async remove(ctx: TxCtx, sessions: SoundSession[], retentionDays: number): Promise<void> {
    await this.signer.takeTurn(ctx);
    const newest = await this.db.one<Pick<Tombstone, 'checkpoint' | 'checkpointHash'>>(
      ctx,
      sql`SELECT number AS checkpoint, hash AS checkpoint_hash FROM ledger_checkpoints
           ORDER BY number DESC LIMIT 1`,
    );
    const purge = { retentionDays, purgedAt: this.clock.now().toISOString(), ...newest };
    await this.tombstones.insert(
      ctx,
      sessions.map((session) => this.signed({ ...session, ...purge })),
    );

    const ids = sessions.map(({ sessionId }) => sessionId);
    for (const deletion of [
      sql`DELETE FROM ledger_events WHERE chain_id = ANY(${ids})`,
      sql`DELETE FROM ledger_search WHERE session_id = ANY(${ids})`,
      sql`DELETE FROM session_sources WHERE session_id = ANY(${ids})`,
      sql`DELETE FROM sessions WHERE id = ANY(${ids})`,
      sql`DELETE FROM ledger_chains WHERE id = ANY(${ids})`,
    ]) {
      await this.db.adHoc(ctx, deletion);
    }
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'sessions');
  }

  private signed(content: Omit<Tombstone, 'signature'>): Tombstone {
    return { ...content, signature: this.signer.sign('tombstone', content) };
  }
}
