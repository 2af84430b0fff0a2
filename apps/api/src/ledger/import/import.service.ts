import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { ImportSession, SessionView } from '@signalbox/contracts';
import { AgentDirectory } from '../../access/index.ts';
import { Idempotency, invalid, type Ctx } from '../../platform/index.ts';
import { Ledger } from '../sessions/ledger.ts';
import { ConversationRecorder } from './conversation.ts';

@Injectable()
export class ImportService {
  constructor(
    private readonly agents: AgentDirectory,
    private readonly idempotency: Idempotency,
    private readonly ledger: Ledger,
  ) {}

  import(outer: Ctx, input: ImportSession, key: string | undefined): Promise<SessionView> {
    return this.idempotency.once(outer, { key, identity: ['import', input] }, async (ctx) => {
      const name = await this.agents.get().nameOf(ctx, input.agentId);
      if (name === undefined)
        throw invalid('agentId', `There is no agent with the id "${input.agentId}"`);

      const agent = { id: input.agentId, name };
      const { session } = await this.ledger.open(ctx, {
        id: randomUUID(),
        agent,
        origin: 'IMPORT',
      });
      new ConversationRecorder(session, ctx.principal.actor, input).record();
      return { ...session.state, withheld: false };
    });
  }
}
