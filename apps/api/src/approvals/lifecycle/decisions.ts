import { Injectable } from '@nestjs/common';
import type {
  Approval,
  BulkDecision,
  BulkResult,
  JsonObject,
  Reassign,
  Replacement,
  Vote,
} from '@signalbox/contracts';
import { GroupsService, Reviewers } from '../../access/index.ts';
import { REFRESH } from '../../notifications/index.ts';
import {
  Clock,
  conflict,
  Database,
  demand,
  forbidden,
  Masker,
  Problem,
  type Ctx,
} from '../../platform/index.ts';
import { about, type ApprovalRow } from '../approval-rows.ts';
import { ALREADY_VOTED, toApproval } from '../caller-view.ts';
import { hasVoted, standingVotes, whyExcluded } from '../entitlement.ts';
import { ApprovalStore, type Held } from './approval-store.ts';
import { Deadlines } from './deadlines.ts';
import { Edits } from './edits.ts';
import { Transitions } from './transitions.ts';

export interface Decision {
  status: Vote['verdict'];
  reason?: string;
  note?: string;
  /** Replaces the proposed ones. */
  arguments?: JsonObject;
  /** For a request of a workflow: the paused step's output. */
  replacement?: Replacement;
  /** Of the arguments that the reviewer saw. */
  revision?: number;
}

const REPLACED = {
  status: 'CANCELLED',
  reason: "A reviewer gave the step's output, so the call was not made.",
} as const;

/** What people do to a request. The API, `continue`, `resume` and Slack all come through here. */
@Injectable()
export class Decisions {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly deadlines: Deadlines,
    private readonly edits: Edits,
    private readonly groups: GroupsService,
    private readonly masker: Masker,
    private readonly reviewers: Reviewers,
    private readonly store: ApprovalStore,
    private readonly transitions: Transitions,
  ) {}

  /** Casts the caller's vote. The request stays pending while it lacks its quorum. */
  decide(ctx: Ctx, id: string, decision: Decision): Promise<Approval> {
    demand(ctx, 'approvals:review');

    return this.whilePending(ctx, id, async (held) => {
      const exclusion = whyExcluded(ctx, held.row);
      if (exclusion) throw forbidden(exclusion);
      if (decision.status === 'APPROVED') await this.prepareApproval(held, decision);
      await this.vote(held, decision);
    });
  }

  /** Each request is decided by itself, so that one that fails takes no other with it. */
  async decideMany(
    ctx: Ctx,
    { action, requests, reason, note }: BulkDecision,
  ): Promise<BulkResult> {
    const decision: Decision =
      action === 'APPROVE' ? { status: 'APPROVED', note } : { status: 'REJECTED', reason, note };
    const results: BulkResult['results'] = [];
    for (const { id, revision } of requests) {
      try {
        const { status } = await this.decide(ctx, id, { ...decision, revision });
        results.push({ id, status, error: null });
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
        results.push({ id, status: null, error: { code: error.code, detail: error.message } });
      }
    }
    return { results };
  }

  /** Hands the request to another group. Its votes and its deadline stay. */
  reassign(
    outer: Ctx,
    id: string,
    { reviewerGroupId: groupId, note }: Reassign,
  ): Promise<Approval> {
    demand(outer, 'approvals:configure');

    return this.whilePending(outer, id, async (held) => {
      const { ctx, session, row } = held;
      if (groupId !== null) {
        const missingVotes = row.gate.requiredApprovals - standingVotes(row).length;
        await this.groups.assertExists(ctx, groupId, 'reviewerGroupId');
        await this.reviewers.assertQuorumFits(ctx, groupId, missingVotes, 'reviewerGroupId');
      }

      row.gate = { ...row.gate, reviewerGroupId: groupId };
      const groupName = await this.groups.nameOf(ctx, groupId);
      session.append(ctx.principal.actor, 'approval.reassigned', {
        ...about(row),
        groupId,
        groupName,
        note: this.masked(note),
      });
      await this.transitions.commit(held, 'approval.requested');
    });
  }

  private async whilePending(
    outer: Ctx,
    id: string,
    change: (held: Held) => Promise<void>,
  ): Promise<Approval> {
    const { row, wasPending } = await this.db.transact(outer, async (ctx) => {
      const held = await this.store.hold(ctx, id);
      await this.deadlines.applyIfOverdue(held);
      const isPending = held.row.status === 'PENDING';
      if (isPending) await change(held);
      return { row: held.row, wasPending: isPending };
    });

    // Thrown only now, so that a timeout action which was overdue has been committed.
    if (!wasPending) throw conflict('ALREADY_DECIDED', describeEnd(row));
    return toApproval(outer, row);
  }

  private async prepareApproval(
    held: Held,
    { revision, arguments: edited, replacement }: Decision,
  ): Promise<void> {
    if (revision !== undefined && revision !== held.row.revision) {
      throw conflict(
        'STALE_REVISION',
        'The arguments were edited after you saw them. Look at them again.',
      );
    }
    if (edited) await this.edits.replaceArguments(held, edited);
    if (replacement) await this.edits.replaceOutput(held, replacement);
    if (hasVoted(held.ctx, held.row)) throw conflict('ALREADY_VOTED', ALREADY_VOTED);
  }

  private async vote(held: Held, decision: Decision): Promise<void> {
    const { ctx, session, row } = held;
    const { actor } = ctx.principal;
    const { status } = decision;
    const note = this.masked(decision.note);
    const at = this.clock.now().toISOString();
    row.votes = [
      ...row.votes,
      { userId: actor.id, name: actor.name, verdict: status, note, at, revision: row.revision },
    ];

    const votes = standingVotes(row).length;
    const required = row.gate.requiredApprovals;
    if (status === 'REJECTED' || votes >= required) {
      const isReplaced = status === 'APPROVED' && row.replacement !== null;
      const ending = isReplaced ? REPLACED : { status, reason: this.masked(decision.reason) };
      await this.transitions.end(held, actor, { ...ending, note });
    } else {
      session.append(actor, 'approval.voted', { ...about(row), note, votes, required });
      await this.transitions.commit(held, REFRESH);
    }
  }

  private masked(text: string | undefined): string | null {
    return text ? this.masker.maskText(text) : null;
  }
}

function describeEnd({ status, decidedBy, decidedByName }: ApprovalRow): string {
  if (status === 'EXPIRED') return 'This request has expired.';
  return `This request was already ${status.toLowerCase()} ${decidedBy ? `by ${decidedByName}` : 'at its deadline'}.`;
}
