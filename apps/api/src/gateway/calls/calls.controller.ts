import { Body, Controller, Post, Res } from '@nestjs/common';
import {
  executionSchema,
  gatewayAnswerSchema,
  gatewayCallSchema,
  type Execution,
  type GatewayAnswer,
  type GatewayCall,
} from '@signalbox/contracts';
import type { FastifyReply } from 'fastify';
import { asRecalled } from '../../access/index.ts';
import {
  Context,
  Endpoint,
  IdempotencyKey,
  OpenConnection,
  sendJson,
  WholeCaller,
  type Caller,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { answerText } from './answer-text.ts';
import { Gateway } from './gateway.ts';
import { asRetryOf } from './idempotent-call.ts';

@Controller('gateway')
export class CallsController {
  constructor(private readonly gateway: Gateway) {}

  @Post('evaluate')
  @Endpoint({
    access: 'agent',
    summary: 'Ask what a check would answer, and change nothing',
    returns: gatewayAnswerSchema,
  })
  evaluate(
    @Context() ctx: Ctx,
    @Body({ schema: gatewayCallSchema }) call: GatewayCall,
  ): Promise<GatewayAnswer> {
    return this.gateway.evaluate(ctx, call);
  }

  @Post('check')
  @Endpoint({
    access: 'agent',
    confirmsKey: true,
    summary: 'Check and record a tool call that the caller runs',
    returns: gatewayAnswerSchema,
    idempotent: true,
  })
  async check(
    @WholeCaller() caller: Caller,
    @Body({ schema: gatewayCallSchema }) call: GatewayCall,
    @IdempotencyKey() key: string | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const answer = await asRecalled(caller, (ctx) =>
      this.gateway.check(ctx, asRetryOf(ctx, call, key)),
    );
    sendJson(reply, answerText(answer));
  }

  @Post('execute')
  @Endpoint({
    access: 'agent',
    summary: 'Check a call of a registered tool, and run it',
    returns: executionSchema,
    idempotent: true,
  })
  execute(
    @OpenConnection() connection: Connection,
    @Body({ schema: gatewayCallSchema }) call: GatewayCall,
    @IdempotencyKey() key: string | undefined,
  ): Promise<Execution> {
    return this.gateway.execute(connection, asRetryOf(connection.ctx, call, key));
  }
}
