import { Module } from '@nestjs/common';
import { ApprovalsModule } from '../approvals/index.ts';
import { BrakesModule } from '../brakes/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { ToolsModule } from '../tools/index.ts';
import { ActionRunner } from './action-runner.ts';
import { ActionStore } from './action-store.ts';
import { ActionsService } from './actions.service.ts';
import { HeldActionLink } from './held-action-link.ts';

@Module({
  imports: [LedgerModule, ToolsModule, BrakesModule, ApprovalsModule],
  providers: [ActionRunner, ActionStore, ActionsService, HeldActionLink],
  exports: [ActionsService],
})
export class ActionsModule {}
