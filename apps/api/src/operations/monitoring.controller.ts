import { Controller, Get, Res } from '@nestjs/common';
import { prometheusContentType } from '@prometheus-io/client';
import type { FastifyReply } from 'fastify';
import { Endpoint } from '../platform/index.ts';
import { Metrics } from './metrics/metrics.ts';

/** Outside the API's prefix, and served in every role. */
export const MONITORING_PATHS = ['metrics'];

@Controller()
export class MonitoringController {
  constructor(private readonly metrics: Metrics) {}

  @Get('metrics')
  @Endpoint({ access: 'metrics:read', summary: 'Read Prometheus metrics', returns: 'text/plain' })
  async scrape(@Res() reply: FastifyReply): Promise<void> {
    const text = await this.metrics.text();
    reply.type(prometheusContentType).send(text);
  }
}
