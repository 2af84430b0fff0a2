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
import { Dispatcher } from './dispatcher.ts';
import { HeldActionLink } from './held-action-link.ts';
import { Holds } from './holds.ts';
import { OutsideActions } from './outside-actions.ts';
import { OutsideResults } from './outside-results.ts';
import { ReportedCalls } from './reported-calls.ts';

@Module({
  imports: [AccessModule, LedgerModule, ToolsModule, BrakesModule, PolicyModule, ApprovalsModule],
  providers: [
    ActionRunner,
    ActionStore,
    ActionsService,
    Clearance,
    Dispatcher,
    HeldActionLink,
    Holds,
    OutsideActions,
    OutsideResults,
    ReportedCalls,
  ],
  exports: [ActionsService, OutsideActions, OutsideResults, ReportedCalls],
})
export class ActionsModule {}
