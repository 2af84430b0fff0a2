import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { HttpExecutor } from './http-executor.ts';
import { AnswerCache } from './limits/answer-cache.ts';
import { ToolRates } from './limits/tool-rates.ts';
import { StatisticsService } from './statistics/statistics.service.ts';
import { ToolUses } from './statistics/tool-uses.ts';
import { ToolExecutor } from './tool-executor.ts';
import { ToolRegistry } from './tool-registry.ts';
import { ToolsController } from './tools.controller.ts';
import { ToolsService } from './tools.service.ts';

@Module({
  imports: [AccessModule, LedgerModule],
  controllers: [ToolsController],
  providers: [
    AnswerCache,
    HttpExecutor,
    StatisticsService,
    ToolExecutor,
    ToolRates,
    ToolRegistry,
    ToolsService,
    ToolUses,
  ],
  exports: [AnswerCache, ToolExecutor, ToolRates, ToolRegistry, ToolsService, ToolUses],
})
export class ToolsModule {}
