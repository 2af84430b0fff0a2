import { Controller, Post, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { SlackClicks } from '../../notifications/index.ts';
import { Endpoint } from '../../platform/index.ts';
import { SlackDecisions } from './slack-decisions.ts';

@Controller('slack')
export class SlackController {
  constructor(
    private readonly clicks: SlackClicks,
    private readonly decisions: SlackDecisions,
  ) {}

  @Post('interactions')
  @Endpoint({
    access: 'public',
    summary: "Take a button's click from Slack, which must have signed it",
    returns: z.object({}),
    rawBody: true,
  })
  async click(@Req() { body, headers }: FastifyRequest): Promise<object> {
    const click = await this.clicks.read(Buffer.isBuffer(body) ? body : Buffer.alloc(0), headers);
    if (click) await this.decisions.handle(click);
    return {};
  }
}
