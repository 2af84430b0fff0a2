import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { Permission, TargetType } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { assertWithinOwn, Authenticator, RolesService } from '../../access/index.ts';
import { AgentsService } from '../../agents/index.ts';
import { SuitesService } from '../../checks/index.ts';
import { ChannelsService } from '../../notifications/index.ts';
import {
  can,
  Database,
  forbidden,
  invalid,
  invalidFields,
  References,
  userIdOf,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { WorkflowsService } from '../../workflows/index.ts';
import { FailureWebhook } from '../firing/failure-webhook.ts';
import { templateFaults } from '../input-template.ts';
import type { ScheduleRow } from './schedule.entity.ts';

export const RUN_PERMISSION: Record<TargetType, Permission> = {
  AGENT: 'agents:run',
  WORKFLOW: 'workflows:run',
  SUITE: 'checks:run',
};

/** Whoever can change one of these can act as the user whose identity the schedule has. */
const DECIDES_WHAT_RUNS = [
  'userId',
  'targetType',
  'targetId',
  'inputTemplate',
  'variables',
] as const;

/** What a schedule names must exist, and cannot be deleted from under it. */
@Injectable()
export class ScheduleChecks {
  constructor(
    private readonly db: Database,
    private readonly agents: AgentsService,
    private readonly authenticator: Authenticator,
    private readonly channels: ChannelsService,
    private readonly failureWebhook: FailureWebhook,
    private readonly roles: RolesService,
    private readonly suites: SuitesService,
    private readonly workflows: WorkflowsService,
    references: References,
  ) {
    references.declare('agent', (ctx, id) => this.targeting(ctx, 'AGENT', id));
    references.declare('workflow', (ctx, id) => this.targeting(ctx, 'WORKFLOW', id));
    references.declare('suite', (ctx, id) => this.targeting(ctx, 'SUITE', id));
    references.declare('channel', async (ctx, id) =>
      namesOf(
        await db.query<ScheduleRow>(
          ctx,
          sql`SELECT name FROM schedules WHERE ${id} = ANY(alert_channel_ids) AND deleted_at IS NULL`,
        ),
      ),
    );
  }

  async check(ctx: TxCtx, after: ScheduleRow, before?: ScheduleRow): Promise<void> {
    const changesWhatRuns = DECIDES_WHAT_RUNS.some(
      (field) => !isDeepStrictEqual(after[field], before?.[field]),
    );
    if (changesWhatRuns) {
      assertWithinOwn(ctx, [RUN_PERMISSION[after.targetType]], 'schedule this');
      for (const userId of [before?.userId, after.userId])
        if (userId) await this.assertMayActAs(ctx, userId);
      await this.checkUser(ctx, after);
      const faults = templateFaults(after);
      if (faults.length > 0) throw invalidFields(faults);
    }

    // Only a new URL, so that a schedule can be paused although its address is no longer listed.
    if (after.failureWebhookUrl && after.failureWebhookUrl !== before?.failureWebhookUrl)
      this.failureWebhook.assertCallable(after.failureWebhookUrl, 'failureWebhookUrl');
    await this.checkTarget(ctx, after);
    await this.channels.assertExist(ctx, after.alertChannelIds, 'alertChannelIds');
  }

  private checkTarget(ctx: TxCtx, { targetType, targetId }: ScheduleRow): Promise<void> {
    if (targetType === 'SUITE') return this.suites.assertExists(ctx, targetId, 'targetId');
    return targetType === 'AGENT'
      ? this.agents.assertRunnable(ctx, targetId, 'targetId')
      : this.workflows.assertExists(ctx, targetId, 'targetId');
  }

  private async checkUser(ctx: TxCtx, { userId, targetType }: ScheduleRow): Promise<void> {
    if (userId === null) return;
    const user = await this.authenticator.rightsOf(ctx, userId);
    if (!user) throw invalid('userId', 'There is no active user with this id');
    if (!can(user, RUN_PERMISSION[targetType])) {
      const { name } = user.principal.actor;
      throw invalid('userId', `${name} lacks the permission ${RUN_PERMISSION[targetType]}`);
    }
  }

  private async assertMayActAs(ctx: Ctx, userId: string): Promise<void> {
    if (userId === userIdOf(ctx)) return;
    if (!can(ctx, 'access:manage')) {
      throw forbidden(
        "Only that user or an administrator can lend a user's identity, or change what such a schedule runs.",
      );
    }
    await this.roles.assertWithinOwnOf(ctx, userId, "lend this user's identity");
  }

  private async targeting(ctx: Ctx, type: TargetType, id: string): Promise<string[]> {
    return namesOf(
      await this.db.query<ScheduleRow>(
        ctx,
        sql`SELECT name FROM schedules
             WHERE target_type = ${type} AND target_id = ${id} AND deleted_at IS NULL`,
      ),
    );
  }
}

function namesOf(schedules: Pick<ScheduleRow, 'name'>[]): string[] {
  return schedules.map(({ name }) => `the schedule "${name}"`);
}
