import { Body, Controller, Param, Post, Req } from '@nestjs/common';
import {
  acceptedDocumentsSchema,
  addUrlSchema,
  loadKnowledgeSchema,
  uploadFieldsSchema,
  type AcceptedDocuments,
  type AddUrl,
  type LoadKnowledge,
} from '@signalbox/contracts';
import type { FastifyRequest } from 'fastify';
import {
  Context,
  Endpoint,
  IdempotencyKey,
  OpenConnection,
  receiveForm,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { Intake } from './intake.ts';

const QUEUES_DOCUMENTS = {
  access: 'knowledge:ingest',
  returns: acceptedDocumentsSchema,
  status: 202,
  idempotent: true,
} as const;

@Controller()
export class IntakeController {
  constructor(private readonly intake: Intake) {}

  @Post('knowledge/upload')
  @Endpoint({ ...QUEUES_DOCUMENTS, summary: 'Upload files', form: uploadFieldsSchema })
  async upload(
    @OpenConnection() connection: Connection,
    @Req() request: FastifyRequest,
    @IdempotencyKey() key: string | undefined,
  ): Promise<AcceptedDocuments> {
    await using form = await receiveForm(request.raw, uploadFieldsSchema);
    return await this.intake.upload(
      await connection.reauthenticate(),
      form.fields,
      form.files,
      key,
    );
  }

  @Post('knowledge/urls')
  @Endpoint({ ...QUEUES_DOCUMENTS, summary: 'Add a web page, or a file at an address' })
  addUrl(
    @Context() ctx: Ctx,
    @Body({ schema: addUrlSchema }) input: AddUrl,
    @IdempotencyKey() key: string | undefined,
  ): Promise<AcceptedDocuments> {
    return this.intake.addUrl(ctx, input, key);
  }

  @Post('agents/:id/knowledge/load')
  @Endpoint({ ...QUEUES_DOCUMENTS, summary: "Add a web page to an agent's knowledge" })
  load(
    @Context() ctx: Ctx,
    @Param('id') agentId: string,
    @Body({ schema: loadKnowledgeSchema }) input: LoadKnowledge,
    @IdempotencyKey() key: string | undefined,
  ): Promise<AcceptedDocuments> {
    return this.intake.loadForAgent(ctx, agentId, input, key);
  }
}
