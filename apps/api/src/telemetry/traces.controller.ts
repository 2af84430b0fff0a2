import { Controller, Post, Req, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import { LIMITS } from '@signalbox/contracts';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Context, Endpoint, type Ctx } from '../platform/index.ts';
import { digestRequest } from './digest-request.ts';
import { MEDIA_TYPES, readBody, RPC_STATUS } from './otlp/http.ts';
import { TraceRecorder } from './traces/trace-recorder.ts';

/** Where exporters expect it, which is outside `/api`. */
export const TRACES_PATH = 'v1/traces';

@Controller()
export class TracesController {
  constructor(private readonly recorder: TraceRecorder) {}

  @Post(TRACES_PATH)
  @Endpoint({
    access: 'agent',
    summary: "Record an agent's OpenTelemetry spans (OTLP/HTTP)",
    returns: MEDIA_TYPES,
    rawBody: true,
    bodyLimit: LIMITS.traceBodyBytes,
    errorFormat: RPC_STATUS,
  })
  @ApiConsumes(...MEDIA_TYPES)
  @ApiBody({ description: 'An ExportTraceServiceRequest', schema: { type: 'object' } })
  async receive(
    @Context() ctx: Ctx,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const sent = Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);
    const { encoding, body } = await readBody(request.headers, sent);
    const { digests, response } = await digestRequest(encoding, body);
    await this.recorder.record(ctx, digests);
    await reply.type(encoding.mediaType).send(encoding.encodeResponse(response));
  }
}
