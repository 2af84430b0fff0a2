import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.ts';
import { AgentsModule } from '../agents/index.ts';
import { ChecksModule } from '../checks/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { NotificationsModule } from '../notifications/index.ts';
import { OrganisationModule } from '../organisation/index.ts';
import { WorkflowsModule } from '../workflows/index.ts';
import { Previews } from './definitions/previews.ts';
import { ScheduleChecks } from './definitions/schedule-checks.ts';
import { ScheduleReader } from './definitions/schedule-reader.ts';
import { SchedulesController } from './definitions/schedules.controller.ts';
import { SchedulesService } from './definitions/schedules.service.ts';
import { AttemptLauncher } from './firing/attempt-launcher.ts';
import { AttemptStore } from './firing/attempt-store.ts';
import { FailureWebhook } from './firing/failure-webhook.ts';
import { Firing } from './firing/firing.ts';
import { Outcomes } from './firing/outcomes.ts';
import { Retries } from './firing/retries.ts';
import { SuiteOutcomes } from './firing/suite-outcomes.ts';
import { Ticker } from './firing/ticker.ts';
import { Troubles } from './firing/troubles.ts';
import { HistoryController } from './history/history.controller.ts';
import { History } from './history/history.ts';

@Module({
  imports: [
    AccessModule,
    OrganisationModule,
    LedgerModule,
    NotificationsModule,
    AgentsModule,
    WorkflowsModule,
    ChecksModule,
  ],
  controllers: [SchedulesController, HistoryController],
  providers: [
    AttemptLauncher,
    AttemptStore,
    FailureWebhook,
    Firing,
    History,
    Outcomes,
    Previews,
    Retries,
    ScheduleChecks,
    ScheduleReader,
    SchedulesService,
    SuiteOutcomes,
    Ticker,
    Troubles,
  ],
})
export class SchedulesModule {}
