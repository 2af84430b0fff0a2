import { Module } from '@nestjs/common';
import { LedgerModule } from '../ledger/index.ts';
import { OrganisationModule } from '../organisation/index.ts';
import { InsightsController } from './insights.controller.ts';
import { LiveSessionsReport } from './live-sessions.ts';
import { Usage } from './usage.ts';

@Module({
  imports: [OrganisationModule, LedgerModule],
  controllers: [InsightsController],
  providers: [LiveSessionsReport, Usage],
})
export class InsightsModule {}
