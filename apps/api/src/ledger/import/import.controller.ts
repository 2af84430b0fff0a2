import { Body, Controller, Post } from '@nestjs/common';
import {
  importSessionSchema,
  LIMITS,
  sessionViewSchema,
  type ImportSession,
  type SessionView,
} from '@signalbox/contracts';
import { Context, Endpoint, IdempotencyKey, type Ctx } from '../../platform/index.ts';
import { ImportService } from './import.service.ts';

@Controller('sessions')
export class ImportController {
  constructor(private readonly imports: ImportService) {}

  @Post('import')
  @Endpoint({
    access: 'sessions:import',
    summary: "Import a conversation in OpenAI's chat format",
    returns: sessionViewSchema,
    status: 201,
    idempotent: true,
    bodyLimit: LIMITS.importBodyBytes,
  })
  import(
    @Context() ctx: Ctx,
    @Body({ schema: importSessionSchema }) input: ImportSession,
    @IdempotencyKey() key: string | undefined,
  ): Promise<SessionView> {
    return this.imports.import(ctx, input, key);
  }
}
