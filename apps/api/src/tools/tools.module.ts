import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.ts';
import { HttpExecutor } from './http-executor.ts';
import { ToolExecutor } from './tool-executor.ts';
import { ToolRegistry } from './tool-registry.ts';
import { ToolsController } from './tools.controller.ts';
import { ToolsService } from './tools.service.ts';

@Module({
  imports: [AccessModule],
  controllers: [ToolsController],
  providers: [HttpExecutor, ToolExecutor, ToolRegistry, ToolsService],
  exports: [ToolExecutor, ToolRegistry, ToolsService],
})
export class ToolsModule {}
