import { Module } from '@nestjs/common';
import { ApprovalsModule } from '../approvals/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { ToolsModule } from '../tools/index.ts';
import { ActionRunner } from './action-runner.ts';
import { ActionStore } from './action-store.ts';
import { ActionsService } from './actions.service.ts';
import { RevealController } from './reveal.controller.ts';
import { RevealService } from './reveal.service.ts';

@Module({
  imports: [LedgerModule, ToolsModule, ApprovalsModule],
  controllers: [RevealController],
  providers: [ActionRunner, ActionStore, ActionsService, RevealService],
  exports: [ActionsService],
})
export class ActionsModule {}
