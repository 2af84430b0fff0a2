import { Controller, Get, Res } from '@nestjs/common';
import { prometheusContentType } from '@prometheus-io/client';
import type { FastifyReply } from 'fastify';
import { Database, Endpoint, SYSTEM } from '../platform/index.ts';
import {
  databaseFactsSchema,
  readDatabaseFacts,
  type DatabaseFacts,
} from './doctor/database-facts.ts';
import { Metrics } from './metrics/metrics.ts';

/** Outside the API's prefix, and served in every role. */
export const MONITORING_PATHS = ['metrics', 'diagnosis'];

@Controller()
export class MonitoringController {
  constructor(
    private readonly db: Database,
    private readonly metrics: Metrics,
  ) {}

  @Get('metrics')
  @Endpoint({ access: 'metrics:read', summary: 'Read Prometheus metrics', returns: 'text/plain' })
  async scrape(@Res() reply: FastifyReply): Promise<void> {
    const text = await this.metrics.text();
    reply.type(prometheusContentType).send(text);
  }

  @Get('diagnosis')
  @Endpoint({
    access: 'metrics:read',
    summary: 'Read the facts of the database that `signalbox doctor` judges',
    returns: databaseFactsSchema,
  })
  diagnose(): Promise<DatabaseFacts> {
    return readDatabaseFacts(async (text) => (await this.db.execute(SYSTEM, text)).rows);
  }
}
