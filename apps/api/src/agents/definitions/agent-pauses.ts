import { Injectable } from '@nestjs/common';
import type { Agent, PauseAgent } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { BulkTermination } from '../../brakes/index.ts';
import { Audit, Clock, Database, demand, Masker, type Ctx } from '../../platform/index.ts';
import { AgentRow, toAgent } from './agent.entity.ts';

/** A paused agent starts no run, be it asked by a person, a schedule or a workflow. */
@Injectable()
export class AgentPauses {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly bulk: BulkTermination,
    private readonly clock: Clock,
    private readonly masker: Masker,
  ) {}

  async pause(ctx: Ctx, id: string, { reason, terminate }: PauseAgent): Promise<Agent> {
    const agent = await this.set(ctx, id, {
      since: this.clock.now().toISOString(),
      by: ctx.principal.actor.name,
      reason: reason ? this.masker.maskText(reason) : null,
    });
    if (!terminate) return agent;

    const ids = await this.bulk.findLive(ctx, [
      sql`agent_id = ${id}
          OR id IN (SELECT session_id FROM runs WHERE agent_id = ${id} AND status = 'RUNNING')`,
    ]);
    await this.bulk.terminate(ctx, ids, { reason: reason || `"${agent.name}" was paused.` });
    return agent;
  }

  resume(ctx: Ctx, id: string): Promise<Agent> {
    return this.set(ctx, id, null);
  }

  private set(outer: Ctx, id: string, paused: Agent['paused']): Promise<Agent> {
    demand(outer, 'sessions:terminate');

    // The lock waits for runs that are starting, so that none slips in after the pause.
    return this.db.transact(outer, async (ctx) => {
      const agent = await this.db.lockById(ctx, AgentRow, 'agent', id);
      if ((agent.paused === null) === (paused === null)) return toAgent(agent);

      await this.db.update(ctx, AgentRow, { id, paused });
      if (paused) this.audit.record(ctx, 'agent.paused', agent, { reason: paused.reason });
      else this.audit.record(ctx, 'agent.resumed', agent);
      return { ...toAgent(agent), paused };
    });
  }
}
