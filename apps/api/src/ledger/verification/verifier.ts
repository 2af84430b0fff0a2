import { Injectable } from '@nestjs/common';
import type { SessionVerification, Verification } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Database, type Ctx } from '../../platform/index.ts';
import { SYSTEM_CHAIN, type Head } from '../chain/chain.ts';
import { EventStore } from '../chain/event-store.ts';
import { SessionScope } from '../sessions/session-scope.ts';
import { ChainCheck } from './chain-check.ts';
import { CheckpointCheck } from './checkpoint-check.ts';
import { Findings } from './findings.ts';

interface Chain extends Head {
  id: string;
  /** Its highest stored seq. Read with the head, so that events written meanwhile do not count. */
  storedThrough: number | null;
  hasSession: boolean;
}

const BATCH_SIZE = 500;

const SELECT_CHAINS = sql`
  SELECT id, seq, hash,
         (SELECT max(seq) FROM ledger_events WHERE chain_id = chain.id) AS stored_through,
         EXISTS (SELECT FROM sessions WHERE sessions.id = chain.id) AS has_session
    FROM ledger_chains chain`;

/** Verifies the ledger in the database, in constant memory and while it is being written to. */
@Injectable()
export class Verifier {
  constructor(
    private readonly db: Database,
    private readonly checkpoints: CheckpointCheck,
    private readonly events: EventStore,
    private readonly scope: SessionScope,
  ) {}

  async verifyAll(ctx: Ctx, witnessed: string | undefined): Promise<Verification> {
    const findings = new Findings();
    for await (const chain of this.allChains(ctx)) await this.checkChain(ctx, chain, findings);
    await this.checkForStrays(ctx, findings);
    await this.checkpoints.all(ctx, findings);
    await this.checkpoints.anchors(witnessed, findings);
    return findings.result();
  }

  async verifySession(ctx: Ctx, id: string): Promise<SessionVerification> {
    await this.scope.get(ctx, id);
    const findings = new Findings();
    const chain = await this.db.first<Chain>(ctx, sql`${SELECT_CHAINS} WHERE id = ${id}`);
    if (chain) await this.checkChain(ctx, chain, findings);
    else findings.report('SESSION_MISSING', { sessionId: id }, 'its chain is gone');

    const signedThrough = await this.checkpoints.ofSession(ctx, id, findings);
    return { ...findings.result(), signedThrough };
  }

  private async *allChains(ctx: Ctx): AsyncGenerator<Chain> {
    for (let after: string | undefined = ''; after !== undefined;) {
      const batch: Chain[] = await this.db.query(
        ctx,
        sql`${SELECT_CHAINS} WHERE id > ${after} ORDER BY id LIMIT ${BATCH_SIZE}`,
      );
      yield* batch;
      after = batch[BATCH_SIZE - 1]?.id;
    }
  }

  private async checkChain(ctx: Ctx, chain: Chain, findings: Findings): Promise<void> {
    if (!chain.hasSession && chain.id !== SYSTEM_CHAIN) {
      findings.report(
        'SESSION_MISSING',
        { sessionId: chain.id },
        'it was removed from the list of sessions',
      );
    }

    const check = new ChainCheck(chain.id, findings);
    // From below 1, so that an event planted before the first is seen too.
    const range = { after: -(2 ** 31), through: chain.storedThrough ?? 0 };
    for await (const event of this.events.read(ctx, chain.id, range)) check.next(event);
    check.finish(chain);
  }

  /** Sessions and events that belong to no chain, and so were not reached above. */
  private async checkForStrays(ctx: Ctx, findings: Findings): Promise<void> {
    const strays = await this.db.query<{ id: string }>(
      ctx,
      sql`(SELECT id FROM sessions UNION SELECT chain_id FROM ledger_events)
          EXCEPT SELECT id FROM ledger_chains LIMIT ${BATCH_SIZE}`,
    );
    for (const { id } of strays)
      findings.report('SESSION_MISSING', { sessionId: id }, 'its chain is gone');
  }
}
