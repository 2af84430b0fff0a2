import { Injectable } from '@nestjs/common';
import type { Session, SessionFilter } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  allOf,
  Clock,
  Database,
  hashJson,
  when,
  type Caller,
  type Ctx,
} from '../../platform/index.ts';
import { EMPTY_HEAD, type Head } from '../chain/chain.ts';
import { EventStore } from '../chain/event-store.ts';
import type { Purpose } from '../checkpoints/signatures.ts';
import { Signer } from '../checkpoints/signer.ts';
import { toSession, type SessionRow } from '../sessions/session-rows.ts';
import { SessionsService } from '../sessions/sessions.service.ts';
import { CheckpointCheck } from '../verification/checkpoint-check.ts';
import { Findings } from '../verification/findings.ts';
import { BULK_FORMAT, EMPTY_DIGEST, extendDigest, SESSION_FORMAT, type Seal } from './format.ts';

type Signed<Content> = Content & { exportedAt: string; publicKey: string; signature: string };

const SESSIONS_PER_BATCH = 100;

/** Writes exports piece by piece, so that their size does not matter. */
@Injectable()
export class Exporter {
  constructor(
    private readonly db: Database,
    private readonly checkpoints: CheckpointCheck,
    private readonly clock: Clock,
    private readonly events: EventStore,
    private readonly sessions: SessionsService,
    private readonly signer: Signer,
  ) {}

  /** One line of JSON. The caller has checked that the session may be read. */
  async *one(ctx: Ctx, session: Session): AsyncGenerator<string, Seal> {
    yield `{"format":"${SESSION_FORMAT}","version":1,"session":${JSON.stringify(session)},"events":[`;

    let last: Head = EMPTY_HEAD;
    for await (const event of this.events.read(ctx, session.id, { through: session.eventCount })) {
      yield (last === EMPTY_HEAD ? '' : ',') + JSON.stringify(event);
      last = event;
    }

    const findings = new Findings();
    await this.checkpoints.ofSession(ctx, session.id, findings);
    const seal = this.signed('session-export', {
      sessionId: session.id,
      seq: session.eventCount,
      hash: last.hash,
      sessionHash: hashJson(session),
      damage: findings.result().errors.map((error) => error.message),
    });
    yield `],"seal":${JSON.stringify(seal)}}\n`;
    return seal;
  }

  /** A line for each session, oldest first, and a closing line that vouches for the set. */
  async *many(caller: Caller, filter: SessionFilter): AsyncGenerator<string> {
    let digest = EMPTY_DIGEST;
    let sessions = 0;
    for await (const session of this.matching(caller, filter)) {
      digest = extendDigest(digest, yield* this.one(caller.ctx, session));
      sessions++;
    }
    const end = this.signed('bulk-export', { format: BULK_FORMAT, version: 1, sessions, digest });
    yield `${JSON.stringify(end)}\n`;
  }

  private async *matching(caller: Caller, filter: SessionFilter): AsyncGenerator<Session> {
    let last: SessionRow | undefined;
    do {
      const ctx = await caller.reauthenticate();
      const conditions = allOf([
        ...(await this.sessions.conditions(ctx, filter)),
        when(last, ({ startedAt, id }) => sql`(started_at, id) > (${startedAt}, ${id})`),
      ]);
      const batch = await this.db.adHoc<SessionRow>(
        ctx,
        sql`SELECT * FROM sessions WHERE ${conditions}
             ORDER BY started_at, id LIMIT ${SESSIONS_PER_BATCH}`,
      );
      yield* batch.map((row) => toSession(row));
      last = batch[SESSIONS_PER_BATCH - 1];
    } while (last);
  }

  private signed<Content extends object>(purpose: Purpose, content: Content): Signed<Content> {
    const exportedAt = this.clock.now().toISOString();
    const unsigned = { ...content, exportedAt, publicKey: this.signer.publicKey };
    return { ...unsigned, signature: this.signer.sign(purpose, unsigned) };
  }
}
