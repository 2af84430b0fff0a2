import { Injectable } from '@nestjs/common';
import type { Execution, GatewayAnswer, GatewayCall } from '@signalbox/contracts';
import { asRecalled } from '../../access/index.ts';
import { OutsideResults } from '../../actions/index.ts';
import { Batcher, Database, stopping, type Connection, type Ctx } from '../../platform/index.ts';
import type { CallRequest, Entrance } from './call-request.ts';
import { Checks, type Answer } from './checks.ts';

export type Executed = Execution & Answer;

const CALLS_PER_COMMIT = { most: 64, worthOverlap: 12 };
const OWN_ROUTES: Entrance = { origin: 'GATEWAY' };

/** The three ways in which a caller outside can put a tool call to Signalbox. */
@Injectable()
export class Gateway {
  /** A caller's calls that arrive together share a transaction, and so one wait for the disk. */
  private readonly commits = new Batcher<CallRequest & { ctx: Ctx }, Answer>(
    (requests) =>
      this.db.transactGuessing(requests[0].ctx, (ctx) => this.checks.decide(ctx, requests)),
    CALLS_PER_COMMIT,
  );

  constructor(
    private readonly db: Database,
    private readonly checks: Checks,
    private readonly results: OutsideResults,
  ) {}

  check(ctx: Ctx, call: GatewayCall): Promise<GatewayAnswer> {
    return this.decide(ctx, { ...OWN_ROUTES, call, runBy: 'CALLER' });
  }

  /** A real check that is rolled back, so the two cannot differ. It gives no id of its own making. */
  async evaluate(outer: Ctx, call: GatewayCall): Promise<GatewayAnswer> {
    const [answer] = (await this.db.rehearse(outer, (ctx) =>
      this.checks.decide(ctx, [{ ...OWN_ROUTES, call, runBy: 'CALLER' }]),
    )) as [GatewayAnswer];
    return {
      ...answer,
      approvalId: answer.approvalId === call.approvalId ? answer.approvalId : null,
      sessionId: call.sessionId || call.approvalId ? answer.sessionId : null,
      actionId: null,
    };
  }

  /**
   * For an agent, or for a person with `tools:run`. A worker runs the tool. If the caller leaves
   * meanwhile, its retry gets the stored result.
   */
  async execute(
    connection: Connection,
    call: GatewayCall,
    entrance = OWN_ROUTES,
  ): Promise<Executed> {
    const request = { ...entrance, call, runBy: 'SIGNALBOX' } as const;
    const { isNew = false, ...answer } = await asRecalled(connection, (ctx) =>
      this.decide(ctx, request),
    );
    const { action, actionId, sessionId } = answer;
    if (action === 'BLOCK' || action === 'ESCALATE' || !actionId || !sessionId)
      return { ...answer, result: null, outcome: null, error: null };

    const result = await this.results.await(connection.ctx, { actionId, isNew }, connection.signal);
    if (!result) throw stopping();
    const { output, status, latencyMs: _latencyMs, ...told } = result;
    return { ...answer, result: output, outcome: status, ...told };
  }

  private decide(ctx: Ctx, request: CallRequest): Promise<Answer> {
    const { actor, role } = ctx.principal;
    // A batch runs with the rights of its first request, so they have to be the same for all.
    const lane = `${request.origin} ${role} ${actor.id} ${ctx.unconfirmedKey ?? ''}`;
    return this.commits.add(lane, { ...request, ctx });
  }
}
