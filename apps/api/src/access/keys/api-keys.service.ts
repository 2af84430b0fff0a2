import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  AGENT_KEY_PERMISSIONS,
  type ApiKey,
  type CreateApiKey,
  type CreatedApiKey,
  type List,
  type ListQuery,
  type Permission,
} from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import {
  Audit,
  Clock,
  Database,
  explainingConstraints,
  invalid,
  listPage,
  sha256,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { AgentDirectory } from '../agent-directory.ts';
import { assertWithinOwn } from '../roles/granting.ts';
import { RolesService } from '../roles/roles.service.ts';
import { newToken } from '../tokens.ts';
import { ApiKeyRow } from './api-key.entity.ts';

const SHOWN_CHARACTERS = 10;

/** An agent's key also reads whoever's sessions it ran, calls tools and searches its collections. */
const REACHED_BY_AGENT_KEY: readonly Permission[] = [
  ...AGENT_KEY_PERMISSIONS,
  'sessions:read:all',
  'tools:run',
  'knowledge:read',
];

@Injectable()
export class ApiKeysService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly agents: AgentDirectory,
    private readonly roles: RolesService,
  ) {}

  list(ctx: Ctx, query: ListQuery): Promise<List<ApiKey>> {
    return listPage(this.db, ctx, query, {
      from: sql`api_keys`,
      orderBy: ['created_at', 'id'],
      descending: true,
      toItem: toApiKey,
    });
  }

  async get(ctx: Ctx, id: string): Promise<ApiKey> {
    return toApiKey(await this.db.rowById(ctx, ApiKeyRow, 'API key', id));
  }

  create(outer: Ctx, { name, userId, agentId }: CreateApiKey): Promise<CreatedApiKey> {
    return this.db.transact(outer, async (ctx) => {
      if (agentId !== undefined && !(await this.agents.get().nameOf(ctx, agentId))) {
        throw invalid('agentId', `There is no agent with the id "${agentId}"`);
      }
      await this.assertMayManage(ctx, userId ?? null);

      const key = `sbx_${newToken()}`;
      const row: ApiKeyRow = {
        id: randomUUID(),
        name,
        prefix: key.slice(0, SHOWN_CHARACTERS),
        keyHash: sha256(key),
        userId: userId ?? null,
        agentId: agentId ?? null,
        createdAt: this.clock.now(),
        lastUsedAt: null,
        revokedAt: null,
      };
      await explainingConstraints(this.db.insert(ctx, ApiKeyRow, row), {
        api_keys_user: invalid('userId', `There is no user with the id "${userId}"`),
      });

      this.audit.record(ctx, 'key.created', row, { prefix: row.prefix, userId, agentId });
      return { ...toApiKey(row), key };
    });
  }

  revoke(outer: Ctx, id: string): Promise<ApiKey> {
    return this.db.transact(outer, async (ctx) => {
      await this.assertMayManage(ctx, (await this.get(ctx, id)).userId);
      await this.revokeWhere(ctx, sql`id = ${id}`);
      return this.get(ctx, id);
    });
  }

  revokeAllOfAgent(ctx: TxCtx, agentId: string): Promise<void> {
    return this.revokeWhere(ctx, sql`agent_id = ${agentId}`);
  }

  revokeAllOfUser(ctx: TxCtx, userId: string): Promise<void> {
    return this.revokeWhere(ctx, sql`user_id = ${userId}`);
  }

  /** Without a user, the key is an agent's. */
  private async assertMayManage(ctx: Ctx, userId: string | null): Promise<void> {
    if (userId === null) assertWithinOwn(ctx, REACHED_BY_AGENT_KEY, "manage an agent's keys");
    else await this.roles.assertWithinOwnOf(ctx, userId, "manage this user's keys");
  }

  private async revokeWhere(ctx: TxCtx, condition: Sql): Promise<void> {
    const revoked = await this.db.query<ApiKeyRow>(
      ctx,
      sql`UPDATE api_keys SET revoked_at = ${this.clock.now()}
           WHERE ${condition} AND revoked_at IS NULL RETURNING *`,
    );
    for (const key of revoked) this.audit.record(ctx, 'key.revoked', key, { prefix: key.prefix });
  }
}

function toApiKey(row: ApiKeyRow): ApiKey {
  return {
    id: row.id,
    name: row.name,
    prefix: row.prefix,
    userId: row.userId,
    agentId: row.agentId,
    createdAt: row.createdAt.toISOString(),
    lastUsedAt: row.lastUsedAt?.toISOString() ?? null,
    revokedAt: row.revokedAt?.toISOString() ?? null,
  };
}
