import { Injectable } from '@nestjs/common';
import type { Execution, GatewayAnswer, GatewayCall } from '@signalbox/contracts';
import { OutsideActions } from '../../actions/index.ts';
import { appendsTo } from '../../ledger/index.ts';
import {
  Batcher,
  Bus,
  Database,
  stopping,
  waitUntil,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { Checks, type CallRequest } from './checks.ts';

const MAX_CALLS_PER_COMMIT = 64;

/** The three ways in which an outside agent can put a tool call to Signalbox. */
@Injectable()
export class Gateway {
  /** An agent's calls that arrive together share a transaction, and so one wait for the disk. */
  private readonly commits = new Batcher<CallRequest & { ctx: Ctx }, GatewayAnswer>(
    (requests) => this.db.transact(requests[0].ctx, (ctx) => this.checks.decide(ctx, requests)),
    MAX_CALLS_PER_COMMIT,
  );

  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly checks: Checks,
    private readonly outside: OutsideActions,
  ) {}

  check(ctx: Ctx, call: GatewayCall): Promise<GatewayAnswer> {
    return this.commits.add(ctx.principal.actor.id, { ctx, call, runBy: 'CALLER' });
  }

  /** A real check that is rolled back, so the two cannot differ. It gives no id of its own making. */
  async evaluate(outer: Ctx, call: GatewayCall): Promise<GatewayAnswer> {
    const [answer] = (await this.db.rehearse(outer, (ctx) =>
      this.checks.decide(ctx, [{ call, runBy: 'CALLER' }]),
    )) as [GatewayAnswer];
    return {
      ...answer,
      approvalId: answer.approvalId === call.approvalId ? answer.approvalId : null,
      sessionId: call.sessionId || call.approvalId ? answer.sessionId : null,
      actionId: null,
    };
  }

  /** A worker runs the tool. If the caller leaves meanwhile, its retry gets the stored result. */
  async execute({ ctx, signal }: Connection, call: GatewayCall): Promise<Execution> {
    const answer = await this.commits.add(ctx.principal.actor.id, {
      ctx,
      call,
      runBy: 'SIGNALBOX',
    });
    const { action, actionId, sessionId } = answer;
    if (action === 'BLOCK' || action === 'ESCALATE' || !actionId || !sessionId)
      return { ...answer, result: null, outcome: null, error: null };

    await waitUntil(this.bus, {
      on: appendsTo(sessionId),
      until: async () => (await this.outside.resultOf(ctx, actionId)) !== null,
      signal,
    });
    const result = await this.outside.resultOf(ctx, actionId);
    if (!result) throw stopping();
    return { ...answer, result: result.output, outcome: result.status, error: result.error };
  }
}
