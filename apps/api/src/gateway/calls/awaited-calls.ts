import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Database, type Ctx, type TxCtx } from '../../platform/index.ts';
import type { Asked } from './standing.ts';

/**
 * For callers that have no ids of their own. Until such a caller has been told how a call ended,
 * the same tool and input in the same session are that call again.
 */
@Injectable()
export class AwaitedCalls {
  constructor(private readonly db: Database) {}

  /** Lock the session first. */
  async add(ctx: TxCtx, { sessionId, fingerprint, callId }: Asked): Promise<void> {
    await this.db.query(
      ctx,
      sql`INSERT INTO awaited_calls (session_id, fingerprint, call_id)
          VALUES (${sessionId}, ${fingerprint}, ${callId})
          ON CONFLICT (session_id, fingerprint) DO UPDATE SET call_id = excluded.call_id`,
    );
  }

  /** The id that the call was first made with, which makes a request its retry. */
  async callIdOf(ctx: Ctx, actionId: string): Promise<string> {
    const action = await this.db.one<{ callId: string }>(
      ctx,
      sql`SELECT call_id FROM actions WHERE id = ${actionId}`,
    );
    return action.callId;
  }

  async isPending(ctx: Ctx, approvalId: string): Promise<boolean> {
    const found = await this.db.first(
      ctx,
      sql`SELECT FROM approvals WHERE id = ${approvalId} AND status = 'PENDING'`,
    );
    return found !== undefined;
  }

  /** From now on the same call is a new one. False if another request has been told already. */
  async close(ctx: Ctx, actionId: string): Promise<boolean> {
    const closed = await this.db.query(
      ctx,
      sql`DELETE FROM awaited_calls WHERE (session_id, fingerprint, call_id) =
            (SELECT session_id, fingerprint, call_id FROM actions WHERE id = ${actionId})
          RETURNING call_id`,
    );
    return closed.length > 0;
  }
}
