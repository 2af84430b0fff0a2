import { Injectable } from '@nestjs/common';
import {
  PERMISSIONS,
  SSO_CALLBACK_PATH,
  type SsoMapping,
  type SsoOffer,
  type SsoSettings,
  type UpdateSsoSettings,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Audit,
  conflict,
  Credentials,
  Database,
  invalid,
  Links,
  recordsOf,
  References,
  withChanges,
  type CredentialHolder,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { GroupsService } from '../groups/groups.service.ts';
import { assertWithinOwn } from '../roles/granting.ts';
import { RolesService } from '../roles/roles.service.ts';
import { BrowserSessions } from '../sign-in/browser-sessions.ts';
import type { Registration } from './identity-provider.ts';

type SettingsRow = CredentialHolder & Omit<SsoSettings, 'hasClientSecret' | 'redirectUri'>;

const SETTINGS = sql`
  SELECT *, (SELECT coalesce(json_agg(
                      json_build_object('value', value, 'groupId', group_id, 'role', role)
                      ORDER BY position), '[]')
               FROM sso_mappings) AS mappings
    FROM sso_settings`;

const IN_USE_BY = 'the settings of single sign-on';

@Injectable()
export class SsoSettingsService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly browserSessions: BrowserSessions,
    private readonly credentials: Credentials,
    private readonly groups: GroupsService,
    private readonly links: Links,
    private readonly roles: RolesService,
    references: References,
  ) {
    credentials.declareStore('sso_settings');
    references.declare('group', async (ctx, id) => {
      const { mappings } = await this.read(ctx);
      return mappings.some(({ groupId }) => groupId === id) ? [IN_USE_BY] : [];
    });
    references.declare('role', async (ctx, name) => {
      const { mappings, defaultRole } = await this.read(ctx);
      return defaultRole === name || mappings.some(({ role }) => role === name) ? [IN_USE_BY] : [];
    });
  }

  async get(ctx: Ctx): Promise<SsoSettings> {
    return this.toSettings(await this.read(ctx));
  }

  /** What the sign-in page may know. Null while single sign-on is off. */
  async offer(ctx: Ctx): Promise<SsoOffer | null> {
    const offer = await this.db.first<SsoOffer>(
      ctx,
      sql`SELECT name, passwords_off FROM sso_settings WHERE enabled`,
    );
    return offer ?? null;
  }

  async withRegistration(ctx: Ctx): Promise<SsoSettings & Registration> {
    const row = await this.read(ctx);
    const { issuer, clientId } = row;
    if (issuer === null || clientId === null)
      throw conflict('SSO_OFF', 'Single sign-on has not been set up.');
    const { clientSecret } = this.credentials.open(row);
    return { ...this.toSettings(row), issuer, clientId, clientSecret };
  }

  update(outer: Ctx, input: UpdateSsoSettings): Promise<SsoSettings> {
    // Whoever chooses the provider can have it vouch for them as any user.
    assertWithinOwn(outer, PERMISSIONS, 'change single sign-on');
    const { clientSecret, mappings, defaultRole, ...fields } = input;

    return this.db.transact(outer, async (ctx) => {
      await this.db.query(ctx, sql`SELECT FROM sso_settings FOR UPDATE`);
      const before = await this.read(ctx);
      const after = withChanges(before, {
        ...fields,
        defaultRole: defaultRole && (await this.roles.named(ctx, defaultRole, 'defaultRole')).name,
        mappings: mappings && (await this.resolve(ctx, mappings)),
      });
      after.sealedCredentials = this.sealedSecret(ctx, before, after, clientSecret);
      assertComplete(after);
      await this.write(ctx, after);
      if (after.enabled && after.passwordsOff)
        await this.browserSessions.endPasswordSignInsOfNonAdmins(ctx);

      const { id } = before;
      const settings = this.toSettings(after);
      this.audit.updated(ctx, 'sso', {
        before: { id, ...this.toSettings(before) },
        after: { id, ...settings },
        unseen: clientSecret ? { credentialsChanged: true } : {},
      });
      return settings;
    });
  }

  private read(ctx: Ctx): Promise<SettingsRow> {
    return this.db.one(ctx, SETTINGS);
  }

  private async write(ctx: TxCtx, row: SettingsRow): Promise<void> {
    await this.db.query(
      ctx,
      sql`UPDATE sso_settings
             SET enabled = ${row.enabled}, name = ${row.name}, issuer = ${row.issuer},
                 client_id = ${row.clientId}, sealed_credentials = ${row.sealedCredentials},
                 scopes = ${row.scopes}, email_domains = ${row.emailDomains},
                 groups_claim = ${row.groupsClaim}, default_role = ${row.defaultRole},
                 passwords_off = ${row.passwordsOff}`,
    );
    const mappings = recordsOf(
      row.mappings.map((mapping, position) => ({ ...mapping, position })),
      'given (position integer, value text, "groupId" uuid, role text)',
    );
    await this.db.query(ctx, sql`DELETE FROM sso_mappings`);
    await this.db.query(
      ctx,
      sql`INSERT INTO sso_mappings (position, value, group_id, role) SELECT * FROM ${mappings}`,
    );
  }

  private async resolve(
    ctx: TxCtx,
    given: NonNullable<UpdateSsoSettings['mappings']>,
  ): Promise<SsoMapping[]> {
    const mappings: SsoMapping[] = [];
    for (const [at, { value, groupId = null, role }] of given.entries()) {
      if (groupId) await this.groups.assertExists(ctx, groupId, `mappings.${at}.groupId`);
      const named = role ? await this.roles.named(ctx, role, `mappings.${at}.role`) : undefined;
      mappings.push({ value, groupId, role: named?.name ?? null });
    }
    return mappings;
  }

  /** A stored secret never follows the settings to another issuer. */
  private sealedSecret(
    ctx: TxCtx,
    before: SettingsRow,
    after: SettingsRow,
    clientSecret: string | null | undefined,
  ): string | null {
    if (clientSecret !== undefined)
      return this.credentials.seal(ctx, before.id, clientSecret === null ? {} : { clientSecret });
    if (after.issuer === null) return null;
    if (
      before.sealedCredentials !== null &&
      before.issuer !== null &&
      before.issuer !== after.issuer
    )
      throw invalid('clientSecret', 'Enter it again, because the issuer has changed');
    return before.sealedCredentials;
  }

  private toSettings({ id: _id, sealedCredentials, ...fields }: SettingsRow): SsoSettings {
    return {
      ...fields,
      hasClientSecret: sealedCredentials !== null,
      redirectUri: this.links.to(SSO_CALLBACK_PATH),
    };
  }
}

function assertComplete(row: SettingsRow): void {
  for (const field of ['issuer', 'clientId'] as const) {
    if (row.enabled && row[field] === null)
      throw invalid(field, 'Must not be empty while single sign-on is on');
  }
}
