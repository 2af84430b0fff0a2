import { Injectable } from '@nestjs/common';
import { DEFAULT_MAX_REPEATS, isLive, type Session } from '@signalbox/contracts';
import {
  Brakes,
  EmergencyStop,
  limitReachedBy,
  looped,
  Spending,
  type Trip,
} from '../../brakes/index.ts';
import type { SessionWriter } from '../../ledger/index.ts';
import type { TxCtx } from '../../platform/index.ts';
import { OutsideSessions } from '../sessions/outside-sessions.ts';
import type { Standing } from './standing.ts';

export type Stop = Trip | { reason: string };

/** What blocks an outside agent's call whatever the policy says. */
@Injectable()
export class Stops {
  constructor(
    private readonly brakes: Brakes,
    private readonly emergencyStop: EmergencyStop,
    private readonly sessions: OutsideSessions,
    private readonly spending: Spending,
  ) {}

  /** What stops all of the agent's sessions. */
  async ofAgent(
    ctx: TxCtx,
    { isEmergency, paused, hasBudget, groupId }: Standing,
  ): Promise<Stop | undefined> {
    const emergency = isEmergency && (await this.emergencyStop.trip(ctx));
    if (emergency) return emergency;
    if (paused)
      return {
        reason: `${paused.by} paused the agent${paused.reason ? `: ${paused.reason}` : '.'}`,
      };
    return hasBudget
      ? this.spending.exhaustedFor(ctx, { agentId: ctx.principal.actor.id, groupId })
      : undefined;
  }

  async terminationOf(ctx: TxCtx, session: Session): Promise<Stop | undefined> {
    if (session.status !== 'TERMINATED') return undefined;
    const { reason } = await this.sessions.describe(ctx, session);
    return { reason: `The session was terminated${reason ? `: ${reason}` : '.'}` };
  }

  /** `repeats` counts the calls before this one. */
  ofSession(
    session: Session,
    { limits }: Standing,
    call: { tool: string; repeats: number },
  ): Trip | undefined {
    const { maxRepeats = DEFAULT_MAX_REPEATS } = limits;
    if (maxRepeats > 0 && call.repeats >= maxRepeats) return looped(call.tool, call.repeats);
    const tokens = (session.inputTokens ?? 0) + (session.outputTokens ?? 0);
    return limitReachedBy({ tokens, costUsd: session.costUsd ?? 0 }, limits);
  }

  /** A brake terminates a session that is under way. One that this call opened can start again later. */
  async apply(
    ctx: TxCtx,
    session: SessionWriter,
    stop: Stop,
    { isNew, groupId }: { isNew: boolean; groupId: string | null },
  ): Promise<void> {
    if (isNew) await this.sessions.finish(ctx, session, { status: 'FAILED', error: stop.reason });
    else if ('brake' in stop && isLive(session.state.status))
      await this.brakes.trip(ctx, session, stop, groupId);
  }
}
