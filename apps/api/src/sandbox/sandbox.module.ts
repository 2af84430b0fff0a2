import { Module } from '@nestjs/common';
import { ToolsModule } from '../tools/index.ts';
import { CodeTool } from './code-tool.ts';

@Module({ imports: [ToolsModule], providers: [CodeTool] })
export class SandboxModule {}
