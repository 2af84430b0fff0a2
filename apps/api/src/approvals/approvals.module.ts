import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { NotificationsModule } from '../notifications/index.ts';
import { HeldActions } from './held-actions.ts';
import { ApprovalStore } from './lifecycle/approval-store.ts';
import { Deadlines } from './lifecycle/deadlines.ts';
import { DecisionsController } from './lifecycle/decisions.controller.ts';
import { Decisions } from './lifecycle/decisions.ts';
import { Edits } from './lifecycle/edits.ts';
import { Requests } from './lifecycle/requests.ts';
import { Transitions } from './lifecycle/transitions.ts';
import { Analytics } from './reading/analytics.ts';
import { ApprovalDetail } from './reading/approval-detail.ts';
import { ApprovalQueue } from './reading/approval-queue.ts';
import { ApprovalsController } from './reading/approvals.controller.ts';
import { SlackDecisions } from './slack/slack-decisions.ts';
import { SlackController } from './slack/slack.controller.ts';

@Module({
  imports: [AccessModule, LedgerModule, NotificationsModule],
  controllers: [ApprovalsController, DecisionsController, SlackController],
  providers: [
    Analytics,
    ApprovalDetail,
    ApprovalQueue,
    ApprovalStore,
    Deadlines,
    Decisions,
    Edits,
    HeldActions,
    Requests,
    SlackDecisions,
    Transitions,
  ],
  exports: [ApprovalQueue, Decisions, Edits, HeldActions, Requests],
})
export class ApprovalsModule {}
