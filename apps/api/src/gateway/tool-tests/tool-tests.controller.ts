import { Body, Controller, Post } from '@nestjs/common';
import {
  executionSchema,
  previewToolSchema,
  testToolSchema,
  toolPreviewSchema,
  type Execution,
  type PreviewTool,
  type TestTool,
  type ToolPreview,
} from '@signalbox/contracts';
import {
  Context,
  Endpoint,
  OpenConnection,
  Uuid,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { ToolTests } from './tool-tests.ts';

@Controller('tools')
export class ToolTestsController {
  constructor(private readonly tests: ToolTests) {}

  @Post(':id/preview')
  @Endpoint({
    access: 'tools:run',
    summary: 'Show the request that a call would send, and change nothing',
    returns: toolPreviewSchema,
  })
  preview(
    @Context() ctx: Ctx,
    @Uuid('tool') id: string,
    @Body({ schema: previewToolSchema }) call: PreviewTool,
  ): Promise<ToolPreview> {
    return this.tests.preview(ctx, id, call);
  }

  @Post(':id/test')
  @Endpoint({
    access: 'tools:run',
    summary: 'Call a tool in your own name, under its rules and gate',
    returns: executionSchema,
  })
  test(
    @OpenConnection() connection: Connection,
    @Uuid('tool') id: string,
    @Body({ schema: testToolSchema }) call: TestTool,
  ): Promise<Execution> {
    return this.tests.run(connection, id, call);
  }
}
