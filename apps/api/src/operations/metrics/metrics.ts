import { Injectable } from '@nestjs/common';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from '@prometheus-io/client';
import { Config, ConnectionTurns, Jobs, packageVersion } from '../../platform/index.ts';
import { InstallMetrics } from './install-metrics.ts';

export interface RequestReport {
  method: string;
  /** The pattern and never the path, which keeps the number of series bounded. */
  route: string;
  status: number;
  seconds: number;
}

const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60];

/** What this server has done, in Prometheus's text format, followed by the state of the install. */
@Injectable()
export class Metrics {
  private readonly registry = new Registry();
  private watchesProcess = false;

  private readonly requests = new Histogram({
    name: 'signalbox_http_request_duration_seconds',
    help: "From a request's arrival to the end of its answer",
    labelNames: ['method', 'route', 'status'],
    buckets: BUCKETS,
    registers: [this.registry],
  });

  private readonly jobs = new Histogram({
    name: 'signalbox_job_duration_seconds',
    help: 'From the start of a job on this server to its end',
    labelNames: ['queue', 'outcome'],
    buckets: BUCKETS,
    registers: [this.registry],
  });

  private readonly connections = new Gauge({
    name: 'signalbox_database_connections',
    help: "This server's connections: their limit, those in use, and the callers waiting for one",
    labelNames: ['state'],
    registers: [this.registry],
  });

  private readonly info = new Gauge({
    name: 'signalbox_info',
    help: "This server's version and role",
    labelNames: ['version', 'role'],
    registers: [this.registry],
  });

  constructor(
    private readonly install: InstallMetrics,
    private readonly turns: ConnectionTurns,
    config: Config,
    jobs: Jobs,
  ) {
    this.info.set({ version: packageVersion, role: config.role }, 1);
    jobs.observe(({ queue, succeeded, seconds }) => {
      this.jobs.observe({ queue, outcome: succeeded ? 'done' : 'failed' }, seconds);
    });
  }

  observeRequest({ method, route, status, seconds }: RequestReport): void {
    this.requests.observe({ method, route, status: `${Math.floor(status / 100)}xx` }, seconds);
  }

  async text(): Promise<string> {
    // Watching the event loop costs a timer, which a server that nobody scrapes can do without.
    if (!this.watchesProcess) collectDefaultMetrics({ register: this.registry });
    this.watchesProcess = true;

    this.connections.set({ state: 'limit' }, this.turns.size);
    this.connections.set({ state: 'in_use' }, this.turns.inUse);
    this.connections.set({ state: 'waiting' }, this.turns.waiting);
    return Registry.merge([this.registry, await this.install.read()]).metrics();
  }
}
