import { Body, Controller, Delete, Get, Post } from '@nestjs/common';
import {
  emergencyStopSchema,
  pulledStopSchema,
  terminatedSchema,
  terminateManySchema,
  terminateSchema,
  type EmergencyStopState,
  type PulledStop,
  type Terminate,
  type Terminated,
  type TerminateMany,
} from '@signalbox/contracts';
import { Context, Endpoint, type Ctx } from '../platform/index.ts';
import { BulkTermination } from './bulk-termination.ts';
import { EmergencyStop } from './emergency-stop.ts';

@Controller()
export class BrakesController {
  constructor(
    private readonly bulk: BulkTermination,
    private readonly stop: EmergencyStop,
  ) {}

  @Post('sessions/terminate')
  @Endpoint({
    access: 'sessions:terminate',
    summary: 'Terminate every live session that matches a filter',
    returns: terminatedSchema,
  })
  terminate(
    @Context() ctx: Ctx,
    @Body({ schema: terminateManySchema }) input: TerminateMany,
  ): Promise<Terminated> {
    return this.bulk.matching(ctx, input);
  }

  @Get('emergency-stop')
  @Endpoint({
    access: 'signed-in',
    summary: 'Tell whether the emergency stop is pulled',
    returns: emergencyStopSchema,
  })
  state(@Context() ctx: Ctx): Promise<EmergencyStopState> {
    return this.stop.state(ctx);
  }

  @Post('emergency-stop')
  @Endpoint({
    access: 'sessions:terminate',
    summary: 'Terminate every live session, and start none until the stop is lifted',
    returns: pulledStopSchema,
  })
  pull(
    @Context() ctx: Ctx,
    @Body({ schema: terminateSchema }) input: Terminate,
  ): Promise<PulledStop> {
    return this.stop.pull(ctx, input.reason);
  }

  @Delete('emergency-stop')
  @Endpoint({
    access: 'sessions:terminate',
    summary: 'Lift the emergency stop',
    returns: emergencyStopSchema,
  })
  lift(@Context() ctx: Ctx): Promise<EmergencyStopState> {
    return this.stop.lift(ctx);
  }
}
