import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import type { KeepingCtx } from '../knowledge/index.ts';
import { Clock, Database, listOfText } from '../platform/index.ts';
import { MemoryModel } from './memory-model.ts';

export interface Fact {
  content: string;
  gist: string;
  embedding: string;
}

/** Changes the caller's memories, also those that a label hides. It gives no text back. */
@Injectable()
export class MemoryStore {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly model: MemoryModel,
  ) {}

  /** Keeps the user's other changes out until the commit. */
  async lock(ctx: KeepingCtx): Promise<void> {
    const name = `memories of ${ctx.principal.actor.id}`;
    await this.db.query(ctx, sql`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`);
  }

  async count(ctx: KeepingCtx): Promise<number> {
    const { count } = await this.db.one<{ count: number }>(
      ctx,
      sql`SELECT count(*) FROM memories WHERE user_id = ${ctx.principal.actor.id}`,
    );
    return count;
  }

  async insert(ctx: KeepingCtx, fact: Fact, sessionId: string | null): Promise<string> {
    const id = randomUUID();
    await this.db.query(
      ctx,
      sql`INSERT INTO memories (id, user_id, content, gist, embedding, model, session_id, created_at)
          VALUES (${id}, ${ctx.principal.actor.id}, ${fact.content}, ${fact.gist},
                  ${fact.embedding}::vector, ${this.model.name}, ${sessionId}, ${this.clock.now()})`,
    );
    return id;
  }

  async setEmbedding(ctx: KeepingCtx, id: string, embedding: string): Promise<void> {
    await this.db.query(
      ctx,
      sql`UPDATE memories SET embedding = ${embedding}::vector, model = ${this.model.name}
           WHERE user_id = ${ctx.principal.actor.id} AND id = ${id}`,
    );
  }

  /** Gives how many there were. */
  async remove(ctx: KeepingCtx, which: string[] | 'all'): Promise<number> {
    const chosen = which === 'all' ? sql`true` : sql`id::text = ANY(${listOfText(which)})`;
    const removed = await this.db.query(
      ctx,
      sql`DELETE FROM memories WHERE user_id = ${ctx.principal.actor.id} AND ${chosen} RETURNING id`,
    );
    return removed.length;
  }
}
