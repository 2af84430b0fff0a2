import type { INestApplication } from '@nestjs/common';
import type { Session, SessionQuery } from '@signalbox/contracts';
import { Authenticator, UserRow } from '../access/index.ts';
import { RunStarter } from '../agents/index.ts';
import { ApprovalQueue, Decisions, type Decision } from '../approvals/index.ts';
import { appendsTo, SessionScope, SessionsService, Termination } from '../ledger/index.ts';
import { Bus, Database, SECOND, Shutdown, SYSTEM, waitUntil, type Ctx } from '../platform/index.ts';
import { DESK_EMAIL, LEAD_EMAIL, LOOPING_AGENT, SUPPORT_AGENT } from './cast.ts';

const STOCK_REQUEST = 'Report the stock totals for the north warehouse.';

/** Plays the demo's sessions through the real engine, as its sample users. */
export class Scenes {
  constructor(private readonly app: INestApplication) {}

  /** Some history the first time, and at every start something to approve and something to stop. */
  async play(): Promise<void> {
    if (!(await this.exists({}))) {
      await Promise.all([
        this.ask('Where is order A-1041?'),
        this.ask('Has order A-1038 been delivered?'),
        this.refund('The kettle from order A-1029 leaks. Please refund it.', {
          status: 'APPROVED',
          note: 'The photo shows the leak.',
        }),
        this.refund('I want my money back for order A-0977.', {
          status: 'REJECTED',
          reason: 'The 30 days for returns have passed.',
        }),
        this.stoppedLoop(),
      ]);
    }
    if (!(await this.exists({ agentId: LOOPING_AGENT, status: 'RUNNING' })))
      await this.start(LOOPING_AGENT, STOCK_REQUEST);
    if (!(await this.exists({ agentId: SUPPORT_AGENT, status: 'PENDING_APPROVAL' }))) {
      await this.ask('Order A-1042 arrived torn. Please refund it.');
    }
  }

  /** Gives the session once it has ended or paused. */
  private async ask(message: string): Promise<string> {
    const sessionId = await this.start(SUPPORT_AGENT, message);
    await this.until(sessionId, (session) => session.status !== 'RUNNING');
    return sessionId;
  }

  private async refund(message: string, decision: Decision): Promise<void> {
    const sessionId = await this.ask(message);
    const lead = await this.as(LEAD_EMAIL);
    const { content } = await this.app
      .get(ApprovalQueue)
      .list(lead, { sessionId, status: 'PENDING', size: 1 });
    for (const { id } of content) await this.app.get(Decisions).decide(lead, id, decision);
  }

  private async stoppedLoop(): Promise<void> {
    const sessionId = await this.start(LOOPING_AGENT, STOCK_REQUEST);
    await this.until(sessionId, (session) => session.toolCalls > 0);
    await this.app
      .get(Termination)
      .terminate(await this.as(DESK_EMAIL), sessionId, 'The stock count is not due until tonight.');
  }

  private async start(agentId: string, message: string): Promise<string> {
    const run = await this.app
      .get(RunStarter)
      .start(await this.as(DESK_EMAIL), agentId, { message });
    return run.sessionId;
  }

  private async until(sessionId: string, holds: (session: Session) => boolean): Promise<void> {
    const desk = await this.as(DESK_EMAIL);
    await waitUntil(this.app.get(Bus), {
      on: appendsTo(sessionId),
      until: async () => holds(await this.app.get(SessionScope).get(desk, sessionId)),
      signal: this.app.get(Shutdown).signal,
      timeoutMs: 30 * SECOND,
    });
  }

  private async exists(filter: Omit<SessionQuery, 'size'>): Promise<boolean> {
    const list = await this.app
      .get(SessionsService)
      .list(await this.as(DESK_EMAIL), { ...filter, size: 1 });
    return list.totalElements > 0;
  }

  private async as(email: string): Promise<Ctx> {
    const user = await this.app
      .get(Database)
      .repository(SYSTEM, UserRow)
      .findOneByOrFail({ email });
    return this.app.get(Authenticator).actingAs(user.id);
  }
}
