import { Body, Controller, Delete, Get, Param, Post } from '@nestjs/common';
import {
  placeHoldSchema,
  sessionRetentionSchema,
  type PlaceHold,
  type SessionRetention,
} from '@signalbox/contracts';
import { Context, Endpoint, type Ctx } from '../../platform/index.ts';
import { LegalHolds } from './legal-holds.ts';

@Controller('sessions/:id')
export class HoldsController {
  constructor(private readonly holds: LegalHolds) {}

  @Get('retention')
  @Endpoint({
    access: 'sessions:read',
    summary: "Read a session's legal hold, and until when it is kept",
    returns: sessionRetentionSchema,
  })
  describe(@Context() ctx: Ctx, @Param('id') id: string): Promise<SessionRetention> {
    return this.holds.describe(ctx, id);
  }

  @Post('hold')
  @Endpoint({
    access: 'sessions:hold',
    summary: 'Put a session on legal hold',
    returns: sessionRetentionSchema,
  })
  place(
    @Context() ctx: Ctx,
    @Param('id') id: string,
    @Body({ schema: placeHoldSchema }) input: PlaceHold,
  ): Promise<SessionRetention> {
    return this.holds.place(ctx, id, input.reason);
  }

  @Delete('hold')
  @Endpoint({
    access: 'sessions:hold',
    summary: "Release a session's legal hold",
    returns: sessionRetentionSchema,
  })
  release(@Context() ctx: Ctx, @Param('id') id: string): Promise<SessionRetention> {
    return this.holds.release(ctx, id);
  }
}
