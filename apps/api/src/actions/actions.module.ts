import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.ts';
import { ApprovalsModule } from '../approvals/index.ts';
import { BrakesModule } from '../brakes/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { PolicyModule } from '../policy/index.ts';
import { ToolsModule } from '../tools/index.ts';
import { ActionRunner } from './action-runner.ts';
import { ActionStore } from './action-store.ts';
import { ActionsService } from './actions.service.ts';
import { Clearance } from './clearance.ts';
import { HeldActionLink } from './held-action-link.ts';
import { Holds } from './holds.ts';
import { OutsideActions } from './outside-actions.ts';
import { ReportedCalls } from './reported-calls.ts';

@Module({
  imports: [AccessModule, LedgerModule, ToolsModule, BrakesModule, PolicyModule, ApprovalsModule],
  providers: [
    ActionRunner,
    ActionStore,
    ActionsService,
    Clearance,
    HeldActionLink,
    Holds,
    OutsideActions,
    ReportedCalls,
  ],
  exports: [ActionsService, OutsideActions, ReportedCalls],
})
export class ActionsModule {}
