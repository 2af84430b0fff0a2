import { Injectable } from '@nestjs/common';
import { AGENT_KEY_PERMISSIONS } from '@signalbox/contracts';
import type { FastifyRequest } from 'fastify';
import sql, { type Sql } from 'sql-template-tag';
import {
  Batcher,
  Clock,
  Config,
  Database,
  MINUTE,
  sha256,
  SYSTEM,
  unauthenticated,
  type Ctx,
  type Principal,
} from '../platform/index.ts';
import { AgentDirectory } from './agent-directory.ts';
import { RecentKeys } from './recent-keys.ts';
import { permissionsOf } from './roles/permissions-of.ts';
import { SESSION_COOKIE } from './sign-in/browser-sessions.ts';
import { BUILT_IN_ADMIN_ID } from './users/user.entity.ts';

export interface Credential {
  via: 'KEY' | 'COOKIE';
  hash: string;
}

interface Rights {
  id: string;
  email: string;
  name: string;
  role: string;
  customPermissions: string[] | null;
  groupIds: string[];
  labels: string[];
}

interface KeyUse {
  keyId: string;
  agentId: string | null;
  agentName: string | null;
  lastUsedAt: Date | null;
}

const RIGHTS = sql`
  SELECT id, email, name, role,
         (SELECT permissions FROM roles WHERE roles.name = users.role) AS custom_permissions,
         ARRAY(SELECT group_id FROM group_members WHERE user_id = users.id) AS group_ids,
         labels || ARRAY(SELECT unnest(groups.labels)
                           FROM group_members JOIN groups ON groups.id = group_id
                          WHERE user_id = users.id) AS labels
    FROM users WHERE NOT disabled`;

export function credentialOf(request: FastifyRequest): Credential | undefined {
  const key = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
  if (key) return { via: 'KEY', hash: sha256(key) };
  const cookie = request.cookies[SESSION_COOKIE];
  return cookie ? { via: 'COOKIE', hash: sha256(cookie) } : undefined;
}

/** Finds who a credential stands for. Nothing is cached, so a change of rights holds at once. */
@Injectable()
export class Authenticator {
  private readonly adminKeyHash: string | undefined;
  /** A burst of requests with one key shares a lookup that starts after they all arrived. */
  private readonly keyLookups = new Batcher<string, Ctx | undefined>(
    async (hashes) => {
      const holder = await this.findKeyHolder(hashes[0]);
      this.recent.note(hashes[0], holder);
      return hashes.map(() => holder);
    },
    { most: Infinity },
  );

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly agents: AgentDirectory,
    private readonly recent: RecentKeys,
    { adminKey }: Config,
  ) {
    this.adminKeyHash = adminKey && sha256(adminKey);
  }

  identify({ via, hash }: Credential): Promise<Ctx | undefined> {
    if (via === 'COOKIE') {
      const signedIn = sql`(SELECT user_id FROM browser_sessions
                             WHERE token_hash = ${hash} AND expires_at > ${this.clock.now()})`;
      return this.findUser(signedIn, via);
    }
    if (hash === this.adminKeyHash) return this.findUser(sql`${BUILT_IN_ADMIN_ID}`, via);
    return this.keyLookups.add(hash, hash);
  }

  /** The rights of a user, for code that has established their identity in another way. */
  async actingAs(userId: string, within: Ctx = SYSTEM): Promise<Ctx> {
    const ctx = await this.rightsOf(within, userId);
    if (!ctx) throw unauthenticated('This account is disabled.');
    return ctx;
  }

  /** Undefined for an unknown or disabled user. */
  rightsOf(within: Ctx, userId: string): Promise<Ctx | undefined> {
    return this.findUser(sql`${userId}`, 'INTERNAL', within);
  }

  private async findUser(
    id: Sql,
    via: Principal['via'],
    within: Ctx = SYSTEM,
  ): Promise<Ctx | undefined> {
    const rights = await this.db.first<Rights>(within, sql`${RIGHTS} AND id = ${id}`);
    return rights && asUser(rights, via);
  }

  private async findKeyHolder(hash: string): Promise<Ctx | undefined> {
    const key = await this.db.first<KeyUse & (Rights | { id: null })>(
      SYSTEM,
      sql`SELECT api_keys.id AS key_id, agent_id, last_used_at, rights.*,
                 ${this.agents.get().nameBy(sql`api_keys.agent_id`)} AS agent_name
            FROM api_keys LEFT JOIN LATERAL (${RIGHTS} AND id = api_keys.user_id) rights ON true
           WHERE key_hash = ${hash} AND revoked_at IS NULL`,
    );
    if (!key) return undefined;
    await this.noteUse(key);

    if (key.id !== null) return asUser(key, 'KEY');
    if (key.agentId === null || key.agentName === null) return undefined;
    return asAgent(key.agentId, key.agentName);
  }

  /** Only to the minute, so that reading does not mean writing. */
  private async noteUse({ keyId, lastUsedAt }: KeyUse): Promise<void> {
    if (lastUsedAt && lastUsedAt > this.clock.fromNow(-MINUTE)) return;
    await this.db.query(
      SYSTEM,
      sql`UPDATE api_keys SET last_used_at = ${this.clock.now()} WHERE id = ${keyId}`,
    );
  }
}

function asUser(user: Rights, via: Principal['via']): Ctx {
  return {
    principal: {
      actor: { type: 'USER', id: user.id, name: user.name },
      email: user.email,
      role: user.role,
      permissions: permissionsOf(user.role, user.customPermissions),
      groupIds: user.groupIds,
      labels: [...new Set(user.labels)].toSorted(),
      via,
    },
  };
}

function asAgent(id: string, name: string): Ctx {
  return {
    principal: {
      actor: { type: 'AGENT', id, name },
      email: null,
      role: 'agent',
      permissions: AGENT_KEY_PERMISSIONS,
      groupIds: [],
      labels: [],
      via: 'KEY',
    },
  };
}
