import type {
  CatchUp,
  Json,
  RetryBackoff,
  Schedule,
  ScheduleTrouble,
  TargetType,
} from '@signalbox/contracts';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('schedules')
export class ScheduleRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') name!: string;
  @Column('text') description!: string;
  @Column('text') targetType!: TargetType;
  @Column('text') targetId!: string;
  @Column('text') cronExpression!: string;
  @Column('text') timezone!: string;
  @Column('json', { nullable: true }) inputTemplate!: Json;
  @Column('json') variables!: Record<string, string>;
  @Column('integer') maxRetries!: number;
  @Column('integer') retryDelaySeconds!: number;
  @Column('text') retryBackoff!: RetryBackoff;
  @Column('text', { nullable: true }) failureWebhookUrl!: string | null;
  @Column('uuid', { array: true }) alertChannelIds!: string[];
  @Column('boolean') enabled!: boolean;
  @Column('boolean') allowConcurrent!: boolean;
  @Column('text') catchUp!: CatchUp;
  @Column('uuid', { nullable: true }) userId!: string | null;
  @Column('timestamptz', { nullable: true }) nextDueAt!: Date | null;
  @Column('text', { nullable: true }) trouble!: ScheduleTrouble | null;
  @Column('timestamptz') createdAt!: Date;
  @Column('timestamptz', { nullable: true }) deletedAt!: Date | null;
}

type Derived =
  | 'targetName'
  | 'cronDescription'
  | 'userName'
  | 'nextDueAt'
  | 'trouble'
  | 'recentRuns';

/** What people set, without what changes by itself. */
export function settingsOf(row: ScheduleRow): Omit<Schedule, Derived> {
  return {
    id: row.id,
    name: row.name,
    description: row.description,
    targetType: row.targetType,
    targetId: row.targetId,
    cronExpression: row.cronExpression,
    timezone: row.timezone,
    inputTemplate: row.inputTemplate,
    variables: row.variables,
    maxRetries: row.maxRetries,
    retryDelaySeconds: row.retryDelaySeconds,
    retryBackoff: row.retryBackoff,
    failureWebhookUrl: row.failureWebhookUrl,
    alertChannelIds: row.alertChannelIds,
    enabled: row.enabled,
    allowConcurrent: row.allowConcurrent,
    catchUp: row.catchUp,
    userId: row.userId,
    createdAt: row.createdAt.toISOString(),
  };
}
