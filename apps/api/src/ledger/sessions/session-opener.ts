import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { isLive, type Session } from '@signalbox/contracts';
import { conflict, forbidden, userIdOf, type TxCtx } from '../../platform/index.ts';
import { Ledger, type NewSession } from './ledger.ts';
import { SessionScope } from './session-scope.ts';
import type { SessionWriter } from './session-writer.ts';

export interface Opening extends Pick<NewSession, 'schedule'> {
  /** Default: a new one. */
  sessionId?: string | null;
  /** Default: by who or what starts it. */
  origin?: 'CHECK';
}

/** Gives a new run its session: a new one, or one that the caller may continue. */
@Injectable()
export class SessionOpener {
  constructor(
    private readonly ledger: Ledger,
    private readonly scope: SessionScope,
  ) {}

  async forRun(
    ctx: TxCtx,
    agent: NewSession['agent'],
    { sessionId, schedule, origin: given }: Opening,
  ): Promise<{ session: SessionWriter; isNew: boolean }> {
    const byHand = ctx.principal.via === 'COOKIE' ? 'WEB' : 'API';
    const origin = given ?? (schedule ? 'SCHEDULE' : byHand);
    const id = sessionId ?? randomUUID();
    const opened = await this.ledger.open(ctx, { id, agent, origin, schedule });
    if (!opened.isNew) await this.assertMayContinue(ctx, opened.session.state, agent.id);
    return opened;
  }

  private async assertMayContinue(ctx: TxCtx, session: Session, agentId: string): Promise<void> {
    if (session.userId !== userIdOf(ctx)) {
      await this.scope.get(ctx, session.id);
      throw forbidden('Only the user who opened a session can continue it.');
    }
    // The model would repeat what the user may no longer read.
    await this.scope.getReadable(ctx, session.id);
    if (session.agentId !== agentId) {
      throw conflict('WRONG_AGENT', `This session belongs to "${session.agentName}".`);
    }
    if (session.parentSessionId !== null) {
      throw conflict(
        'WRONG_ORIGIN',
        "A team delegated this session's work. Continue the team's session, or start a new one.",
      );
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
