import { Controller, Post } from '@nestjs/common';
import { revealedArgumentsSchema, type RevealedArguments } from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../platform/index.ts';
import { RevealService } from './reveal.service.ts';

@Controller('approvals')
export class RevealController {
  constructor(private readonly service: RevealService) {}

  @Post(':id/reveal')
  @Endpoint({
    access: 'approvals:reveal',
    summary: "Read a request's arguments unmasked, which is audited",
    returns: revealedArgumentsSchema,
  })
  reveal(@Context() ctx: Ctx, @Uuid('approval') id: string): Promise<RevealedArguments> {
    return this.service.reveal(ctx, id);
  }
}
