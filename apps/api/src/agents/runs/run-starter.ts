import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { isLive, type QueuedRun, type Session, type StartRun } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Ledger, SessionScope } from '../../ledger/index.ts';
import {
  conflict,
  Database,
  demand,
  forbidden,
  Idempotency,
  notFound,
  userIdOf,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import type { AgentRow } from '../definitions/agent.entity.ts';
import { RunLifecycle } from '../engine/run-lifecycle.ts';
import { RunStore, type RunDefinition } from '../engine/run-store.ts';

export interface StartedRun extends QueuedRun {
  /** The session's last event before this run. */
  afterSeq: number;
}

@Injectable()
export class RunStarter {
  constructor(
    private readonly db: Database,
    private readonly idempotency: Idempotency,
    private readonly ledger: Ledger,
    private readonly lifecycle: RunLifecycle,
    private readonly runs: RunStore,
    private readonly sessions: SessionScope,
  ) {}

  start(outer: Ctx, agentId: string, input: StartRun, key?: string): Promise<StartedRun> {
    demand(outer, 'agents:run');
    const wantedId = input.sessionId ?? input.session_id;
    const identity = ['run', agentId, input.message, wantedId];

    return this.idempotency.once(outer, { key, identity }, async (ctx) => {
      const { agent, definition } = await this.findHosted(ctx, agentId);
      const sessionId = wantedId ?? randomUUID();
      const origin = ctx.principal.via === 'COOKIE' ? 'WEB' : 'API';
      const { session, isNew } = await this.ledger.open(ctx, { id: sessionId, agent, origin });
      if (!isNew) await this.assertMayContinue(ctx, session.state, agentId);

      const { actor } = ctx.principal;
      const { instructions, model, tools, limits } = definition;
      const previous = isNew ? undefined : await this.runs.latestIn(ctx, sessionId);
      const afterSeq = isNew ? 0 : session.state.eventCount;
      const runId = randomUUID();

      session.append(actor, 'run.started', { runId, model, tools, limits });
      if (instructions !== (previous?.definition.instructions ?? '')) {
        session.append(session.agent, 'message.system', { runId, text: instructions });
      }
      session.append(actor, 'message.user', { runId, text: input.message });

      await this.runs.add(ctx, { id: runId, sessionId, agentId, definition });
      await this.lifecycle.schedule(ctx, { id: runId, sessionId, step: 0 });
      return { runId, sessionId, afterSeq };
    });
  }

  private async findHosted(
    ctx: TxCtx,
    id: string,
  ): Promise<{ agent: AgentRow; definition: RunDefinition }> {
    // The lock holds off the agent's deletion, which looks for open runs.
    const agent = await this.db.first<AgentRow>(
      ctx,
      sql`SELECT * FROM agents WHERE id = ${id} FOR KEY SHARE`,
    );
    if (!agent) throw notFound('agent', id);

    const { instructions, providerId, model, reasoning, tools, limits } = agent;
    if (providerId === null || model === null) {
      throw conflict(
        'AGENT_NOT_HOSTED',
        `"${agent.name}" runs elsewhere, so Signalbox cannot run it.`,
      );
    }
    return { agent, definition: { instructions, providerId, model, reasoning, tools, limits } };
  }

  private async assertMayContinue(ctx: TxCtx, session: Session, agentId: string): Promise<void> {
    if (session.userId !== userIdOf(ctx)) {
      await this.sessions.get(ctx, session.id);
      throw forbidden('Only the user who opened a session can continue it.');
    }
    if (session.agentId !== agentId) {
      throw conflict('WRONG_AGENT', `This session belongs to the agent "${session.agentId}".`);
    }
    if (isLive(session.status)) {
      throw conflict(
        'SESSION_BUSY',
        `The session is ${session.status}. Wait until its run has ended.`,
      );
    }
    if (session.status === 'TERMINATED' || session.status === 'REJECTED') {
      throw conflict(
        'SESSION_ENDED',
        `The session was ${session.status.toLowerCase()}. Start a new one.`,
      );
    }
  }
}
