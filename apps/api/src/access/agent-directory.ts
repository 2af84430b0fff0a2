import { Injectable } from '@nestjs/common';
import { Slot, type Ctx } from '../platform/index.ts';

export interface AgentLookup {
  nameOf(ctx: Ctx, agentId: string): Promise<string | undefined>;
  ownedBy(ctx: Ctx, groupIds: readonly string[]): Promise<string[]>;
}

/** What keys and the ledger need to know about agents. The agents folder fills it. */
@Injectable()
export class AgentDirectory extends Slot<AgentLookup> {
  constructor() {
    super('agent directory');
  }
}
