import { Injectable } from '@nestjs/common';
import type { Agent } from '@signalbox/contracts';
import type { Sql } from 'sql-template-tag';
import { Slot, type Ctx, type TxCtx } from '../platform/index.ts';

export type AgentFacts = Pick<Agent, 'id' | 'name' | 'groupId'>;

export interface AgentLookup {
  find(ctx: Ctx, agentId: string): Promise<AgentFacts | undefined>;
  nameOf(ctx: Ctx, agentId: string): Promise<string | undefined>;
  /** A subquery that gives the name. */
  nameBy(agentId: Sql): Sql;
  /** Creates it as an agent that runs elsewhere, unless the id is taken. */
  ensure(ctx: TxCtx, agent: Pick<Agent, 'id' | 'name' | 'description'>): Promise<void>;
  listsTool(ctx: Ctx, agentId: string, toolName: string): Promise<boolean>;
  ownedBy(ctx: Ctx, groupIds: readonly string[]): Promise<string[]>;
}

/** What keys, the ledger and the policy need to know about agents. The agents folder fills it. */
@Injectable()
export class AgentDirectory extends Slot<AgentLookup> {
  constructor() {
    super('agent directory');
  }
}
