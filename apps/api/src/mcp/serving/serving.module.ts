import { Module } from '@nestjs/common';
import { AccessModule } from '../../access/index.ts';
import { AgentsModule } from '../../agents/index.ts';
import { GatewayModule } from '../../gateway/index.ts';
import { KnowledgeModule } from '../../knowledge/index.ts';
import { LedgerModule } from '../../ledger/index.ts';
import { PolicyModule } from '../../policy/index.ts';
import { ToolsModule } from '../../tools/index.ts';
import { Cancellations } from './calls/cancellations.ts';
import { KeySessions } from './calls/key-sessions.ts';
import { ToolCalls } from './calls/tool-calls.ts';
import { McpController } from './http/mcp.controller.ts';
import { SseStreams } from './http/sse-streams.ts';
import { StreamableHttp } from './http/streamable-http.ts';
import { AgentTool } from './offers/agent-tool.ts';
import { Offers } from './offers/offers.ts';
import { Protocol } from './protocol.ts';

@Module({
  imports: [
    AccessModule,
    LedgerModule,
    ToolsModule,
    PolicyModule,
    KnowledgeModule,
    AgentsModule,
    GatewayModule,
  ],
  controllers: [McpController],
  providers: [
    AgentTool,
    Cancellations,
    KeySessions,
    Offers,
    Protocol,
    SseStreams,
    StreamableHttp,
    ToolCalls,
  ],
})
export class McpServingModule {}
