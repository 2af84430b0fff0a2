import { Injectable } from '@nestjs/common';
import { ROLE_PERMISSIONS, ROLES, type Gate } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Database, invalid, type Ctx, type TxCtx } from '../platform/index.ts';
import { GroupsService } from './groups/groups.service.ts';
import { BUILT_IN_ADMIN_ID, UserRow } from './users/user.entity.ts';

const REVIEWING_ROLES = ROLES.filter((role) => ROLE_PERMISSIONS[role].includes('approvals:review'));
const MAY_REVIEW = sql`role IN (
  SELECT name FROM roles WHERE name = ANY(${REVIEWING_ROLES}) OR 'approvals:review' = ANY(permissions))`;

/** The people who may decide approvals. */
@Injectable()
export class Reviewers {
  constructor(
    private readonly db: Database,
    private readonly groups: GroupsService,
  ) {}

  /** Those of one group, or with null all of them. */
  async emailsIn(ctx: Ctx, groupId: string | null): Promise<string[]> {
    const reviewers = await this.in(ctx, groupId);
    return reviewers.filter(({ id }) => id !== BUILT_IN_ADMIN_ID).map(({ email }) => email);
  }

  async idOfSlackUser(ctx: Ctx, slackId: string): Promise<string | undefined> {
    return (await this.db.repository(ctx, UserRow).findOneBy({ slackId }))?.id;
  }

  /** Refuses a gate whose groups do not exist or cannot make its quorum, and holds off their deletion. */
  async assertCanServe(ctx: TxCtx, gate: Gate, path: string): Promise<void> {
    const { reviewerGroupId, escalationGroupId, requiredApprovals } = gate;
    if (escalationGroupId)
      await this.groups.assertExists(ctx, escalationGroupId, `${path}.escalationGroupId`);
    if (!reviewerGroupId) return;
    await this.groups.assertExists(ctx, reviewerGroupId, `${path}.reviewerGroupId`);
    // A quorum of one cannot be lowered, so there the group is at fault.
    const field = requiredApprovals === 1 ? 'reviewerGroupId' : 'requiredApprovals';
    await this.assertQuorumFits(ctx, reviewerGroupId, requiredApprovals, `${path}.${field}`);
  }

  async assertQuorumFits(ctx: Ctx, groupId: string, quorum: number, path: string): Promise<void> {
    const { length } = await this.in(ctx, groupId);
    if (length >= quorum) return;
    throw invalid(
      path,
      length === 0
        ? 'Nobody in this group may review. Add a reviewer to the group first'
        : `The quorum is ${quorum}, but only ${length} of the group may review`,
    );
  }

  private in(ctx: Ctx, groupId: string | null): Promise<Pick<UserRow, 'id' | 'email'>[]> {
    const isMember =
      groupId === null
        ? sql`true`
        : sql`id IN (SELECT user_id FROM group_members WHERE group_id = ${groupId})`;
    return this.db.query(
      ctx,
      sql`SELECT id, email FROM users
           WHERE NOT disabled AND ${MAY_REVIEW} AND ${isMember} ORDER BY email`,
    );
  }
}
