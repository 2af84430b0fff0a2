import { Module } from '@nestjs/common';
import { LedgerModule } from '../ledger/index.ts';
import { ApprovalQueue } from './approval-queue.ts';
import { ApprovalsController } from './approvals.controller.ts';
import { ApprovalsService } from './approvals.service.ts';

@Module({
  imports: [LedgerModule],
  controllers: [ApprovalsController],
  providers: [ApprovalQueue, ApprovalsService],
  exports: [ApprovalQueue, ApprovalsService],
})
export class ApprovalsModule {}
