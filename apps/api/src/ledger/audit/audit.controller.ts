import { Controller, Get, Query } from '@nestjs/common';
import {
  auditEventSchema,
  auditQuerySchema,
  listOf,
  type AuditEvent,
  type AuditQuery,
  type List,
} from '@signalbox/contracts';
import { Context, Endpoint, type Ctx } from '../../platform/index.ts';
import { AuditLog } from './audit-log.ts';

@Controller('audit')
export class AuditController {
  constructor(private readonly log: AuditLog) {}

  @Get()
  @Endpoint({
    access: 'audit:read',
    summary: 'List administrative changes, newest first',
    returns: listOf(auditEventSchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: auditQuerySchema }) query: AuditQuery,
  ): Promise<List<AuditEvent>> {
    return this.log.list(ctx, query);
  }
}
