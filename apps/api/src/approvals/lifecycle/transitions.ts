import { Injectable } from '@nestjs/common';
import type { Actor, EventData } from '@signalbox/contracts';
import { Notifier, type Notice } from '../../notifications/index.ts';
import { Bus, Clock, LIST_CHANGES } from '../../platform/index.ts';
import { about } from '../approval-rows.ts';
import { decidingGroups } from '../entitlement.ts';
import { HeldActions } from '../held-actions.ts';
import { ApprovalStore, type Held } from './approval-store.ts';
import { noticeOf } from './notices.ts';

export type Ending = Pick<EventData<'approval.decided'>, 'status' | 'reason' | 'note'>;

/** What every change to a request has in common: it is stored and announced together. */
@Injectable()
export class Transitions {
  constructor(
    private readonly actions: HeldActions,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly notifier: Notifier,
    private readonly store: ApprovalStore,
  ) {}

  /** Stores what has been changed in `held.row`. */
  async commit(held: Held, event: Notice['event']): Promise<void> {
    await Promise.all([this.store.save(held), this.announce(held, event)]);
  }

  async announce({ ctx, row }: Held, event: Notice['event']): Promise<void> {
    await this.notifier.notify(ctx, decidingGroups(row), noticeOf(event, row));
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'approvals');
  }

  /** Ends a request, and lets what it held go on or end. */
  async end(held: Held, actor: Actor, ending: Ending): Promise<void> {
    // Its event is appended and its statements are sent at once, so what follows can travel with them.
    const closing = this.close(held, actor, ending);
    await Promise.all([
      closing,
      this.actions.of(held.row).decided(held.ctx, held.session, held.row),
    ]);
  }

  /** Ends a request whose action the caller closes. */
  withdraw(held: Held, reason: string): Promise<void> {
    return this.close(held, held.ctx.principal.actor, { status: 'CANCELLED', reason, note: null });
  }

  private async close(held: Held, actor: Actor, ending: Ending): Promise<void> {
    held.row = {
      ...held.row,
      ...ending,
      decidedBy: actor.type === 'USER' ? actor.id : null,
      decidedByName: actor.name,
      decidedAt: this.clock.now(),
    };
    held.session.append(actor, 'approval.decided', { ...about(held.row), ...ending });
    await this.commit(held, 'approval.decided');
  }
}
