import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.ts';
import { ActionsModule } from '../actions/index.ts';
import { ApprovalsModule } from '../approvals/index.ts';
import { BrakesModule } from '../brakes/index.ts';
import { KnowledgeModule } from '../knowledge/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { ModelsModule } from '../models/index.ts';
import { ToolsModule } from '../tools/index.ts';
import { AgentLinks } from './definitions/agent-links.ts';
import { AgentPauses } from './definitions/agent-pauses.ts';
import { AgentsController } from './definitions/agents.controller.ts';
import { AgentsService } from './definitions/agents.service.ts';
import { InstructionVersions } from './definitions/instruction-versions.ts';
import { InstructionsController } from './definitions/instructions.controller.ts';
import { CallProposer } from './engine/call-proposer.ts';
import { KnowledgeStep } from './engine/knowledge-step.ts';
import { RunLifecycle } from './engine/run-lifecycle.ts';
import { RunStore } from './engine/run-store.ts';
import { RunTools } from './engine/run-tools.ts';
import { StepReader } from './engine/step-reader.ts';
import { StepRecorder } from './engine/step-recorder.ts';
import { StepRunner } from './engine/step-runner.ts';
import { RunStarter } from './runs/run-starter.ts';
import { RunStream } from './runs/run-stream.ts';
import { RunsController } from './runs/runs.controller.ts';
import { RunsService } from './runs/runs.service.ts';
import { Delegations } from './teams/delegations.ts';
import { Rosters } from './teams/rosters.ts';
import { TeamLimits } from './teams/team-limits.ts';

@Module({
  imports: [
    AccessModule,
    LedgerModule,
    ToolsModule,
    ModelsModule,
    BrakesModule,
    KnowledgeModule,
    ApprovalsModule,
    ActionsModule,
  ],
  controllers: [AgentsController, InstructionsController, RunsController],
  providers: [
    AgentLinks,
    AgentPauses,
    AgentsService,
    Delegations,
    InstructionVersions,
    KnowledgeStep,
    Rosters,
    RunLifecycle,
    RunsService,
    RunStarter,
    RunStore,
    RunStream,
    RunTools,
    CallProposer,
    StepReader,
    StepRecorder,
    StepRunner,
    TeamLimits,
  ],
  exports: [AgentsService, RunLifecycle, RunsService, RunStarter],
})
export class AgentsModule {}
