import { Module, type DynamicModule } from '@nestjs/common';
import { AccessModule, ApiKeyRow, GroupRow, UserRow } from '../access/index.ts';
import { AgentRow, AgentsModule } from '../agents/index.ts';
import { ChecksModule } from '../checks/index.ts';
import { GatewayModule } from '../gateway/index.ts';
import { GuidelinesModule } from '../guidelines/index.ts';
import { ImportsModule } from '../imports/index.ts';
import { InsightsModule } from '../insights/index.ts';
import { KnowledgeModule } from '../knowledge/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { LiveModule } from '../live/index.ts';
import { McpServerRow, McpServingModule, UpstreamModule } from '../mcp/index.ts';
import { MemoryModule } from '../memory/index.ts';
import { PriceRow, ProviderRow } from '../models/index.ts';
import { ChannelRow } from '../notifications/index.ts';
import { OperationsModule } from '../operations/index.ts';
import { PlatformModule, type Config, type PlatformOptions } from '../platform/index.ts';
import { ProjectsModule } from '../projects/index.ts';
import { RetentionModule } from '../retention/index.ts';
import { SandboxModule } from '../sandbox/index.ts';
import { ScheduleRow, SchedulesModule } from '../schedules/index.ts';
import { SiemModule } from '../siem/index.ts';
import { SourcesModule } from '../sources/index.ts';
import { TelemetryModule } from '../telemetry/index.ts';
import { ToolRow } from '../tools/index.ts';
import { WorkflowRow, WorkflowsModule } from '../workflows/index.ts';
import { HealthController } from './health.controller.ts';
import { Requests } from './requests.ts';

const ENTITIES = [
  UserRow,
  GroupRow,
  ApiKeyRow,
  ChannelRow,
  ToolRow,
  ProviderRow,
  PriceRow,
  AgentRow,
  WorkflowRow,
  ScheduleRow,
  McpServerRow,
];

@Module({
  imports: [
    AccessModule,
    LedgerModule,
    KnowledgeModule,
    GuidelinesModule,
    ProjectsModule,
    SourcesModule,
    MemoryModule,
    SandboxModule,
    AgentsModule,
    WorkflowsModule,
    ChecksModule,
    SchedulesModule,
    GatewayModule,
    UpstreamModule,
    McpServingModule,
    TelemetryModule,
    ImportsModule,
    SiemModule,
    RetentionModule,
    InsightsModule,
    LiveModule,
    OperationsModule,
  ],
  controllers: [HealthController],
  providers: [Requests],
})
export class AppModule {
  /** Every feature, on an open database. What has to be closed is put on `resources`. */
  static async open(
    config: Config,
    options: Omit<PlatformOptions, 'entities'>,
    resources: AsyncDisposableStack,
  ): Promise<DynamicModule & { imports: DynamicModule[] }> {
    const platform = await PlatformModule.open(
      config,
      { ...options, entities: ENTITIES },
      resources,
    );
    return { module: AppModule, imports: [platform] };
  }
}
