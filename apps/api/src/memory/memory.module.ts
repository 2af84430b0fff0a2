import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.ts';
import { KnowledgeModule } from '../knowledge/index.ts';
import { LedgerModule } from '../ledger/index.ts';
import { ToolRegistry, ToolsModule } from '../tools/index.ts';
import { MemoriesController } from './memories.controller.ts';
import { MemoriesService } from './memories.service.ts';
import { MemoryModel } from './memory-model.ts';
import { MemoryReader } from './memory-reader.ts';
import { MemoryStore } from './memory-store.ts';
import { RecallTool } from './recall-tool.ts';
import { StoreTool } from './store-tool.ts';

@Module({
  imports: [AccessModule, LedgerModule, ToolsModule, KnowledgeModule],
  controllers: [MemoriesController],
  providers: [MemoriesService, MemoryModel, MemoryReader, MemoryStore, RecallTool, StoreTool],
})
export class MemoryModule {
  constructor(registry: ToolRegistry, recall: RecallTool, store: StoreTool) {
    registry.addBuiltIn(recall);
    registry.addBuiltIn(store);
  }
}
