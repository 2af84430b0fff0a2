import { Injectable } from '@nestjs/common';
import type {
  InstructionVersion,
  InstructionVersionSummary,
  List,
  ListQuery,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Clock, Database, listPage, notFound, type Ctx, type TxCtx } from '../../platform/index.ts';
import { AgentRow } from './agent.entity.ts';

type SummaryRow = Omit<InstructionVersionSummary, 'createdAt'> & { createdAt: Date };

const SUMMARY = sql`version, restored_from, length(instructions) AS characters, created_at, created_by`;

/** Every text that an agent's instructions have had. */
@Injectable()
export class InstructionVersions {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
  ) {}

  /** An id that is used again counts on, so the sessions of a deleted agent name no wrong text. */
  async nextFor(ctx: TxCtx, agentId: string): Promise<number> {
    const { last } = await this.db.one<{ last: number }>(
      ctx,
      sql`SELECT coalesce(max(version), 0) AS last FROM instruction_versions WHERE agent_id = ${agentId}`,
    );
    return last + 1;
  }

  async add(ctx: TxCtx, agent: AgentRow, restoredFrom?: number): Promise<void> {
    await this.db.query(
      ctx,
      sql`INSERT INTO instruction_versions (agent_id, version, instructions, restored_from,
                                            created_at, created_by)
          VALUES (${agent.id}, ${agent.instructionsVersion}, ${agent.instructions},
                  ${restoredFrom ?? null}, ${this.clock.now()}, ${ctx.principal.actor.name})`,
    );
  }

  async list(
    ctx: Ctx,
    agentId: string,
    query: ListQuery,
  ): Promise<List<InstructionVersionSummary>> {
    await this.db.rowById(ctx, AgentRow, 'agent', agentId);
    return listPage(this.db, ctx, query, {
      select: SUMMARY,
      from: sql`instruction_versions`,
      where: [sql`agent_id = ${agentId}`],
      orderBy: ['version'],
      descending: true,
      toItem: toSummary,
    });
  }

  /** `version` is as a path has it. Text that is no number names none. */
  async get(ctx: Ctx, agentId: string, version: string): Promise<InstructionVersion> {
    await this.db.rowById(ctx, AgentRow, 'agent', agentId);
    const row = await this.db.first<SummaryRow & { instructions: string }>(
      ctx,
      sql`SELECT ${SUMMARY}, instructions FROM instruction_versions
           WHERE agent_id = ${agentId} AND version::text = ${version}`,
    );
    if (!row) throw notFound("version of this agent's instructions", version);
    return { ...toSummary(row), instructions: row.instructions };
  }
}

function toSummary(row: SummaryRow): InstructionVersionSummary {
  const { version, restoredFrom, characters, createdAt, createdBy } = row;
  return { version, restoredFrom, characters, createdAt: createdAt.toISOString(), createdBy };
}
