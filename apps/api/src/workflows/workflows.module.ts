import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.ts';
import { ActionsModule } from '../actions/index.ts';
import { AgentsModule } from '../agents/index.ts';
import { ApprovalsModule } from '../approvals/index.ts';
import { BrakesModule } from '../brakes/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { ToolsModule } from '../tools/index.ts';
import { StepLinks } from './definitions/step-links.ts';
import { StepsController } from './definitions/steps.controller.ts';
import { StepsService } from './definitions/steps.service.ts';
import { WorkflowsController } from './definitions/workflows.controller.ts';
import { WorkflowsService } from './definitions/workflows.service.ts';
import { GateLink } from './engine/gate-link.ts';
import { RunFlow } from './engine/run-flow.ts';
import { StepEndings } from './engine/step-endings.ts';
import { StepLauncher } from './engine/step-launcher.ts';
import { StepRunStore } from './engine/step-run-store.ts';
import { WorkflowRunStore } from './engine/workflow-run-store.ts';
import { WorkflowRunsController } from './runs/workflow-runs.controller.ts';
import { WorkflowRunsService } from './runs/workflow-runs.service.ts';
import { WorkflowStarter } from './runs/workflow-starter.ts';

@Module({
  imports: [
    AccessModule,
    LedgerModule,
    ToolsModule,
    BrakesModule,
    ApprovalsModule,
    ActionsModule,
    AgentsModule,
  ],
  controllers: [WorkflowsController, StepsController, WorkflowRunsController],
  providers: [
    GateLink,
    RunFlow,
    StepEndings,
    StepLauncher,
    StepLinks,
    StepRunStore,
    StepsService,
    WorkflowRunsService,
    WorkflowRunStore,
    WorkflowsService,
    WorkflowStarter,
  ],
  exports: [WorkflowsService, WorkflowStarter],
})
export class WorkflowsModule {}
