import { Injectable } from '@nestjs/common';
import type { SessionFilter } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  allOf,
  Clock,
  Database,
  hashJson,
  holdsAll,
  when,
  type Caller,
  type Ctx,
} from '../../platform/index.ts';
import { EMPTY_HEAD, type Head } from '../chain/chain.ts';
import type { Purpose } from '../checkpoints/signatures.ts';
import { Signer } from '../checkpoints/signer.ts';
import type { SessionRow } from '../sessions/session-rows.ts';
import { holdsLabelsOf, withheld } from '../sessions/session-scope.ts';
import { SessionsService } from '../sessions/sessions.service.ts';
import { CheckpointCheck } from '../verification/checkpoint-check.ts';
import { Findings } from '../verification/findings.ts';
import { StoredChains } from '../verification/stored-chains.ts';
import { BULK_FORMAT, EMPTY_DIGEST, extendDigest, SESSION_FORMAT, type Seal } from './format.ts';

type Signed<Content> = Content & { exportedAt: string; publicKey: string; signature: string };

type SessionKey = Pick<SessionRow, 'id' | 'startedAt'>;

const SESSIONS_PER_BATCH = 100;

/** Writes exports piece by piece, so that their size does not matter. */
@Injectable()
export class Exporter {
  constructor(
    private readonly db: Database,
    private readonly chains: StoredChains,
    private readonly checkpoints: CheckpointCheck,
    private readonly clock: Clock,
    private readonly sessions: SessionsService,
    private readonly signer: Signer,
  ) {}

  /** One line of JSON, or none if it has just been purged. The caller has checked the right to read it. */
  async *one(
    ctx: Ctx,
    id: string,
    { bulk = false } = {},
  ): AsyncGenerator<string, Seal | undefined> {
    const chain = await this.chains.get(ctx, id);
    // It may have retrieved a passage since that check.
    const labels = chain.session?.labels ?? [];
    if (!holdsAll(ctx, labels)) throw withheld(ctx, labels);

    const findings = new Findings();
    const events = this.chains.checkedEvents(ctx, chain, findings);
    let next = await events.next();
    if (next.done && (await this.chains.wasPurged(ctx, chain))) return undefined;

    const summary = JSON.stringify(chain.session);
    yield `{"format":"${SESSION_FORMAT}","version":1,"session":${summary},"events":[`;
    let last: Head = EMPTY_HEAD;
    for (; !next.done; next = await events.next()) {
      yield (last === EMPTY_HEAD ? '' : ',') + JSON.stringify(next.value);
      last = next.value;
    }
    await this.checkpoints.ofSession(ctx, id, findings);

    const seal = this.signed('session-export', {
      sessionId: id,
      seq: last.seq,
      hash: last.hash,
      sessionHash: hashJson(chain.session),
      damage: findings.result().errors.map((error) => error.message),
      bulk,
    });
    yield `],"seal":${JSON.stringify(seal)}}\n`;
    return seal;
  }

  /** A line for each session, oldest first, and a closing line that vouches for the set. */
  async *many(caller: Caller, filter: SessionFilter): AsyncGenerator<string> {
    let digest = EMPTY_DIGEST;
    let sessions = 0;
    for await (const { id } of this.matching(caller, filter)) {
      const seal = yield* this.one(caller.ctx, id, { bulk: true });
      if (!seal) continue;
      digest = extendDigest(digest, seal);
      sessions++;
    }
    const end = this.signed('bulk-export', { format: BULK_FORMAT, version: 1, sessions, digest });
    yield `${JSON.stringify(end)}\n`;
  }

  private async *matching(caller: Caller, filter: SessionFilter): AsyncGenerator<SessionKey> {
    let last: SessionKey | undefined;
    do {
      const ctx = await caller.reauthenticate();
      const conditions = allOf([
        ...(await this.sessions.conditions(ctx, filter)),
        holdsLabelsOf(ctx, sql`id`),
        when(last, ({ startedAt, id }) => sql`(started_at, id) > (${startedAt}, ${id})`),
      ]);
      const batch = await this.db.adHoc<SessionKey>(
        ctx,
        sql`SELECT id, started_at FROM sessions WHERE ${conditions}
             ORDER BY started_at, id LIMIT ${SESSIONS_PER_BATCH}`,
      );
      yield* batch;
      last = batch[SESSIONS_PER_BATCH - 1];
    } while (last);
  }

  private signed<Content extends object>(purpose: Purpose, content: Content): Signed<Content> {
    const exportedAt = this.clock.now().toISOString();
    const unsigned = { ...content, exportedAt, publicKey: this.signer.publicKey };
    return { ...unsigned, signature: this.signer.sign(purpose, unsigned) };
  }
}
