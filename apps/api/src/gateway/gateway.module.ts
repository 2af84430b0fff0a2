import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.ts';
import { ActionsModule } from '../actions/index.ts';
import { ApprovalsModule } from '../approvals/index.ts';
import { BrakesModule } from '../brakes/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { ModelsModule } from '../models/index.ts';
import { ToolsModule } from '../tools/index.ts';
import { AwaitedCalls } from './calls/awaited-calls.ts';
import { CallsController } from './calls/calls.controller.ts';
import { Checks } from './calls/checks.ts';
import { Gateway } from './calls/gateway.ts';
import { Stops } from './calls/stops.ts';
import { Intake } from './reports/intake.ts';
import { Reports } from './reports/reports.ts';
import { OutsideSessions } from './sessions/outside-sessions.ts';
import { OutsideSessionsController } from './sessions/outside-sessions.controller.ts';
import { SessionRequests } from './sessions/session-requests.ts';
import { Silences } from './sessions/silences.ts';
import { ToolTestsController } from './tool-tests/tool-tests.controller.ts';
import { ToolTests } from './tool-tests/tool-tests.ts';

@Module({
  imports: [
    AccessModule,
    LedgerModule,
    ToolsModule,
    ModelsModule,
    BrakesModule,
    ApprovalsModule,
    ActionsModule,
  ],
  controllers: [CallsController, OutsideSessionsController, ToolTestsController],
  providers: [
    AwaitedCalls,
    Checks,
    Gateway,
    Intake,
    OutsideSessions,
    Reports,
    SessionRequests,
    Silences,
    Stops,
    ToolTests,
  ],
  exports: [AwaitedCalls, Gateway, OutsideSessions, Reports],
})
export class GatewayModule {}
