import { Body, Controller, Get, Patch } from '@nestjs/common';
import {
  settingsSchema,
  updateSettingsSchema,
  type Settings,
  type UpdateSettings,
} from '@signalbox/contracts';
import { Context, Endpoint, type Ctx } from '../platform/index.ts';
import { SettingsService } from './settings.service.ts';

@Controller('settings')
export class SettingsController {
  constructor(private readonly settings: SettingsService) {}

  @Get()
  @Endpoint({
    access: 'signed-in',
    summary: "Read the organisation's settings",
    returns: settingsSchema,
  })
  get(@Context() ctx: Ctx): Promise<Settings> {
    return this.settings.get(ctx);
  }

  @Patch()
  @Endpoint({
    access: 'access:manage',
    summary: "Change the organisation's settings",
    returns: settingsSchema,
  })
  update(
    @Context() ctx: Ctx,
    @Body({ schema: updateSettingsSchema }) input: UpdateSettings,
  ): Promise<Settings> {
    return this.settings.update(ctx, input);
  }
}
