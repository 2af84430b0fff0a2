import { Injectable } from '@nestjs/common';
import type { RevealedArguments } from '@signalbox/contracts';
import { ApprovalQueue } from '../approvals/index.ts';
import { Audit, Database, demand, Masker, type Ctx } from '../platform/index.ts';
import { ActionStore } from './action-store.ts';

@Injectable()
export class RevealService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly masker: Masker,
    private readonly queue: ApprovalQueue,
    private readonly store: ActionStore,
  ) {}

  /** A request's arguments without their masks, but for Signalbox's own credentials. */
  reveal(outer: Ctx, approvalId: string): Promise<RevealedArguments> {
    demand(outer, 'approvals:reveal');

    return this.db.transact(outer, async (ctx) => {
      const { actionId, sessionId, tool } = await this.queue.row(ctx, approvalId);
      const exact = this.store.argumentsOf(await this.store.get(ctx, actionId));
      this.audit.record(ctx, 'approval.revealed', { id: approvalId, name: tool }, { sessionId });
      return { arguments: this.masker.scrub(exact) as RevealedArguments['arguments'] };
    });
  }
}
