import { Injectable } from '@nestjs/common';
import { Gauge, Registry } from '@prometheus-io/client';
import sql from 'sql-template-tag';
import {
  Clock,
  Database,
  Logger,
  QUEUE_DEPTHS,
  SYSTEM,
  type QueueDepth,
} from '../../platform/index.ts';
import { SiemBacklog } from '../../siem/index.ts';

interface Backlog {
  pendingApprovals: number;
  oldestApprovalSeconds: number;
  overdueSeconds: number;
  firedLateSeconds: number;
}

/** Figures of the whole install. They come from the database, so every server gives the same. */
@Injectable()
export class InstallMetrics {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly logger: Logger,
    private readonly siem: SiemBacklog,
  ) {}

  /** A new registry each time, so that no stale figure outlives the database's last answer. */
  async read(): Promise<Registry> {
    const registry = new Registry();
    const gauge: NewGauge = (name, help, labelNames = []) =>
      new Gauge({ name: `signalbox_${name}`, help, labelNames, registers: [registry] });

    const up = gauge('database_up', 'Whether the database answered this scrape');
    try {
      const [depths, backlog, siemLag] = await Promise.all([
        this.db.query<QueueDepth>(SYSTEM, QUEUE_DEPTHS),
        this.backlog(),
        this.siem.longestLagSeconds(SYSTEM),
      ]);
      addQueues(gauge, depths);
      addBacklog(gauge, backlog);
      gauge('siem_lag_seconds', 'How far the slowest SIEM stream is behind').set(siemLag);
      up.set(1);
    } catch (error) {
      this.logger.error('The metrics of the database could not be read', error);
      up.set(0);
    }
    return registry;
  }

  private backlog(): Promise<Backlog> {
    return this.db.one(
      SYSTEM,
      sql`WITH clock AS (SELECT ${this.clock.now()}::timestamptz AS now)
          SELECT pending AS pending_approvals,
                 greatest(extract(epoch FROM now - oldest), 0)::float8 AS oldest_approval_seconds,
                 greatest(extract(epoch FROM now - due), 0)::float8 AS overdue_seconds,
                 greatest(extract(epoch FROM late), 0)::float8 AS fired_late_seconds
            FROM clock,
                 (SELECT count(*)::integer AS pending, min(requested_at) AS oldest
                    FROM approvals WHERE status = 'PENDING') approvals,
                 (SELECT min(next_due_at) AS due FROM schedules) schedules,
                 LATERAL (SELECT max(fired_at - due_at) AS late FROM schedule_runs
                           WHERE due_at > now - interval '5 minutes' AND attempt = 1 AND NOT manual) runs`,
    );
  }
}

type NewGauge = (name: string, help: string, labelNames?: string[]) => Gauge<string>;

function addQueues(gauge: NewGauge, depths: QueueDepth[]): void {
  const jobs = gauge('queue_jobs', 'Jobs that are waiting, deferred or running', [
    'queue',
    'state',
  ]);
  const age = gauge('queue_oldest_wait_seconds', 'How long the oldest waiting job has been due', [
    'queue',
  ]);
  for (const depth of depths) {
    const { queue } = depth;
    for (const state of ['waiting', 'deferred', 'running'] as const)
      jobs.set({ queue, state }, depth[state]);
    age.set({ queue }, depth.oldestWaitSeconds);
  }
}

function addBacklog(gauge: NewGauge, backlog: Backlog): void {
  const set = (name: string, help: string, value: number): void => gauge(name, help).set(value);
  set('approvals_pending', 'Requests that wait for a decision', backlog.pendingApprovals);
  set('approvals_oldest_wait_seconds', 'The longest such wait', backlog.oldestApprovalSeconds);
  set('schedule_overdue_seconds', 'The age of the oldest unfired due time', backlog.overdueSeconds);
  set(
    'schedule_lateness_seconds',
    'The most that a due time of the last five minutes was fired late',
    backlog.firedLateSeconds,
  );
}
