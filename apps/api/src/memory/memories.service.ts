import { Injectable } from '@nestjs/common';
import {
  LIMITS,
  type Deleted,
  type List,
  type Memory,
  type MemoryQuery,
  type MemoryStats,
  type RemovedMemories,
} from '@signalbox/contracts';
import { Clearance, type KeepingCtx } from '../knowledge/index.ts';
import { conflict, notFound, repairText, type Ctx } from '../platform/index.ts';
import { duplicatesAmong, gistOf } from './gist.ts';
import { MemoryModel } from './memory-model.ts';
import { MemoryReader } from './memory-reader.ts';
import { MemoryStore, type Fact } from './memory-store.ts';

/** The caller's own memories. No method can be asked for another user's. */
@Injectable()
export class MemoriesService {
  constructor(
    private readonly clearance: Clearance,
    private readonly model: MemoryModel,
    private readonly reader: MemoryReader,
    private readonly store: MemoryStore,
  ) {}

  /** The slow part of storing a text, which comes before the transaction. */
  async prepare(text: string): Promise<Fact> {
    const content = repairText(text.trim());
    return {
      content,
      gist: gistOf(content),
      embedding: await this.model.embed(content, 'passage'),
    };
  }

  async create(outer: Ctx, text: string): Promise<Memory> {
    const fact = await this.prepare(text);
    return this.exclusively(outer, async (ctx) => this.get(ctx, await this.add(ctx, fact, null)));
  }

  /** Gives the memory's id. Agents repeat themselves, so a known fact is not stored again. */
  learn(outer: Ctx, fact: Fact, sessionId: string): Promise<string> {
    return this.exclusively(outer, async (ctx) => {
      const known = await this.clearance.read(ctx, (own) => this.reader.idWithGist(own, fact.gist));
      return known ?? this.add(ctx, fact, sessionId);
    });
  }

  async get(ctx: Ctx, id: string): Promise<Memory> {
    const memory = await this.clearance.read(ctx, (own) => this.reader.find(own, id));
    if (!memory) throw notFound('memory', id);
    return memory;
  }

  async list(ctx: Ctx, { query, ...page }: MemoryQuery): Promise<List<Memory>> {
    const vector = query ? await this.model.embed(query, 'query') : undefined;
    if (vector) await this.followModel(ctx);
    return this.clearance.read(ctx, (own) => this.reader.list(own, page, vector));
  }

  stats(outer: Ctx): Promise<MemoryStats> {
    return this.exclusively(outer, async (ctx) => {
      const memories = await this.clearance.read(ctx, (own) => this.reader.outlines(own));
      return {
        total: memories.length,
        fromAgents: memories.filter(({ agentName }) => agentName !== null).length,
        duplicates: duplicatesAmong(memories).length,
        withheld: (await this.store.count(ctx)) - memories.length,
        limit: LIMITS.memories,
        oldestAt: memories.at(-1)?.createdAt.toISOString() ?? null,
        newestAt: memories.at(0)?.createdAt.toISOString() ?? null,
      };
    });
  }

  optimize(outer: Ctx): Promise<RemovedMemories> {
    return this.exclusively(outer, async (ctx) => {
      const memories = await this.clearance.read(ctx, (own) => this.reader.outlines(own));
      const removed = await this.store.remove(ctx, duplicatesAmong(memories));
      return { removed, remaining: memories.length - removed };
    });
  }

  remove(outer: Ctx, id: string): Promise<Deleted> {
    return this.exclusively(outer, async (ctx) => {
      if ((await this.store.remove(ctx, [id])) === 0) throw notFound('memory', id);
      return { id };
    });
  }

  removeAll(outer: Ctx): Promise<RemovedMemories> {
    return this.exclusively(outer, async (ctx) => ({
      removed: await this.store.remove(ctx, 'all'),
      remaining: 0,
    }));
  }

  private async add(ctx: KeepingCtx, fact: Fact, sessionId: string | null): Promise<string> {
    if ((await this.store.count(ctx)) >= LIMITS.memories) {
      throw conflict(
        'MEMORY_FULL',
        `A user can have ${LIMITS.memories} memories. Some must be deleted or merged first.`,
      );
    }
    return this.store.insert(ctx, fact, sessionId);
  }

  /** After the server's model was changed, a user's first search embeds their memories again. */
  private async followModel(outer: Ctx): Promise<void> {
    const outdated = await this.clearance.read(outer, (own) => this.reader.ofAnotherModel(own));
    for (const { id, content } of outdated) {
      const embedding = await this.model.embed(content, 'passage');
      await this.exclusively(outer, (ctx) => this.store.setEmbedding(ctx, id, embedding));
    }
  }

  private exclusively<Result>(
    outer: Ctx,
    work: (ctx: KeepingCtx) => Promise<Result>,
  ): Promise<Result> {
    return this.clearance.keep(outer, async (ctx) => {
      await this.store.lock(ctx);
      return work(ctx);
    });
  }
}
