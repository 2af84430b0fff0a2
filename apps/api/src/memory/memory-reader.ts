import { Injectable } from '@nestjs/common';
import type { List, ListQuery, Memory } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import type { ReadingCtx } from '../knowledge/index.ts';
import { Database, listPage } from '../platform/index.ts';
import { MemoryModel } from './memory-model.ts';

type MemoryRow = Omit<Memory, 'createdAt'> & { createdAt: Date };

export type MemoryOutline = Pick<MemoryRow, 'id' | 'labels' | 'agentName' | 'createdAt'> & {
  gist: string;
};

const LABELS = sql`shared_labels(memory_labels(session_id, kept_labels, kept_source_ids)) AS labels`;
const AGENT_NAME = sql`coalesce((SELECT agent_name FROM sessions WHERE id = session_id), kept_agent_name)
                       AS agent_name`;
const COLUMNS = sql`id, content, session_id, created_at, ${LABELS}, ${AGENT_NAME}`;

/** Postgres decides what these queries see. They name the user only to use the index. */
@Injectable()
export class MemoryReader {
  constructor(
    private readonly db: Database,
    private readonly model: MemoryModel,
  ) {}

  /** The nearest to the vector first, or without one the newest. */
  list(ctx: ReadingCtx, page: ListQuery, vector?: string): Promise<List<Memory>> {
    // Vectors of different models cannot be compared.
    const similarity = vector
      ? sql`CASE WHEN model = ${this.model.name}
                 THEN round((1 - (embedding <=> ${vector}::vector))::numeric, 4)::float8 ELSE 0 END`
      : sql`NULL::float8`;

    return listPage<MemoryRow, Memory>(this.db, ctx, page, {
      select: sql`${COLUMNS}, similarity`,
      from: sql`(SELECT *, ${similarity} AS similarity FROM memories
                  WHERE user_id = ${ctx.principal.actor.id}) AS own`,
      orderBy: vector ? ['similarity', 'created_at', 'id'] : ['created_at', 'id'],
      descending: true,
      toItem: toMemory,
    });
  }

  async find(ctx: ReadingCtx, id: string): Promise<Memory | undefined> {
    const row = await this.db.first<MemoryRow>(
      ctx,
      sql`SELECT ${COLUMNS}, NULL AS similarity FROM memories WHERE id = ${id}`,
    );
    return row && toMemory(row);
  }

  /** Newest first. */
  outlines(ctx: ReadingCtx): Promise<MemoryOutline[]> {
    return this.db.query(
      ctx,
      sql`SELECT id, gist, created_at, ${LABELS}, ${AGENT_NAME} FROM memories
           WHERE user_id = ${ctx.principal.actor.id} ORDER BY created_at DESC, id`,
    );
  }

  async idWithGist(ctx: ReadingCtx, gist: string): Promise<string | undefined> {
    const row = await this.db.first<{ id: string }>(
      ctx,
      sql`SELECT id FROM memories WHERE user_id = ${ctx.principal.actor.id} AND gist = ${gist}
           ORDER BY created_at, id LIMIT 1`,
    );
    return row?.id;
  }

  ofAnotherModel(ctx: ReadingCtx): Promise<Pick<Memory, 'id' | 'content'>[]> {
    return this.db.query(
      ctx,
      sql`SELECT id, content FROM memories
           WHERE user_id = ${ctx.principal.actor.id} AND model <> ${this.model.name}`,
    );
  }
}

function toMemory(row: MemoryRow): Memory {
  const { id, content, labels, sessionId, agentName, createdAt, similarity } = row;
  return {
    id,
    content,
    labels,
    sessionId,
    agentName,
    createdAt: createdAt.toISOString(),
    similarity,
  };
}
