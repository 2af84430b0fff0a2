import { Injectable } from '@nestjs/common';
import { GroupsService } from '../../access/index.ts';
import {
  Clock,
  Database,
  Jobs,
  SECOND,
  SYSTEM,
  SYSTEM_ACTOR,
  type JobHandler,
  type JobType,
} from '../../platform/index.ts';
import { about, type ApprovalRow } from '../approval-rows.ts';
import { ApprovalStore, type Held } from './approval-store.ts';
import { Transitions } from './transitions.ts';

interface Wake {
  approvalId: string;
}

/** Polled often, because a deadline must be kept to the second also after a restart. */
const WAKE: JobType<Wake> = { name: 'approval-deadline', concurrency: 16 };

/** The reminder goes out when this share of the time is left. */
const REMINDER_SHARE = 0.25;

/** Reminds, and applies a gate's timeout action. A request has one job, for whatever is due next. */
@Injectable()
export class Deadlines implements JobHandler<Wake> {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly groups: GroupsService,
    private readonly jobs: Jobs,
    private readonly store: ApprovalStore,
    private readonly transitions: Transitions,
  ) {
    jobs.handle(WAKE, this);
  }

  async scheduleNext({ ctx, row }: Held): Promise<void> {
    const dueAt = nextDueAt(row);
    if (dueAt === undefined) return;
    await this.jobs.enqueue(ctx, WAKE, { approvalId: row.id }, dueAt - this.clock.now().getTime());
  }

  run({ approvalId }: Wake): Promise<void> {
    return this.db.transact(SYSTEM, async (ctx) => {
      const held = await this.store.hold(ctx, approvalId);
      await this.applyIfOverdue(held);

      if (!held.row.reminded && (nextDueAt(held.row) ?? Infinity) <= this.clock.now().getTime()) {
        held.row.reminded = true;
        await this.transitions.commit(held, 'approval.reminder');
      }
      await this.scheduleNext(held);
    });
  }

  /** Nothing else would ever end the request, so there is no giving up. */
  giveUp(job: Wake): Promise<void> {
    return this.run(job);
  }

  /** Whoever touches a request calls this first, so that a late decision never beats a late job. */
  async applyIfOverdue(held: Held): Promise<void> {
    const { status, expiresAt, escalatedAt, gate } = held.row;
    if (status !== 'PENDING' || expiresAt === null || expiresAt > this.clock.now()) return;

    const action = escalatedAt ? 'AUTO_REJECT' : gate.timeoutAction;
    if (action === 'ESCALATE') {
      await this.escalate(held);
    } else {
      // Like edited arguments, an output that a reviewer gave stands at the deadline.
      const approved = held.row.replacement ? 'CANCELLED' : 'APPROVED';
      const outcome = action === 'AUTO_APPROVE' ? approved : 'EXPIRED';
      await this.transitions.end(held, SYSTEM_ACTOR, {
        status: outcome,
        reason: 'Nobody decided before the deadline.',
        note: null,
      });
    }
  }

  private async escalate(held: Held): Promise<void> {
    const { escalationGroupId: groupId, escalationTimeoutSeconds: seconds } = held.row.gate;
    // From now and not from the deadline: after downtime the second group still gets its time.
    const expiresAt = seconds === null ? null : this.clock.fromNow(seconds * SECOND);
    held.row = { ...held.row, escalatedAt: this.clock.now(), expiresAt, reminded: false };

    const groupName = await this.groups.nameOf(held.ctx, groupId);
    held.session.append(SYSTEM_ACTOR, 'approval.escalated', {
      ...about(held.row),
      groupId,
      groupName,
    });
    await this.transitions.commit(held, 'approval.escalated');
  }
}

function nextDueAt({
  status,
  expiresAt,
  reminded,
  escalatedAt,
  requestedAt,
}: ApprovalRow): number | undefined {
  if (status !== 'PENDING' || expiresAt === null) return undefined;
  const allowedMs = expiresAt.getTime() - (escalatedAt ?? requestedAt).getTime();
  return expiresAt.getTime() - (reminded ? 0 : Math.round(allowedMs * REMINDER_SHARE));
}
