import { Module } from '@nestjs/common';
import { KnowledgeModule } from '../knowledge/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { Families } from './families.ts';
import { HoldsController } from './holds/holds.controller.ts';
import { LegalHolds } from './holds/legal-holds.ts';
import { RetentionPeriod } from './period/retention-period.ts';
import { RetentionController } from './period/retention.controller.ts';
import { OldHistory } from './purging/old-history.ts';
import { PurgeBatch } from './purging/purge-batch.ts';
import { Purge } from './purging/purge.ts';

@Module({
  imports: [KnowledgeModule, LedgerModule],
  controllers: [HoldsController, RetentionController],
  providers: [Families, LegalHolds, OldHistory, Purge, PurgeBatch, RetentionPeriod],
})
export class RetentionModule {}
