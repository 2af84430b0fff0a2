import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  PROVIDER_KINDS,
  type CreateProvider,
  type Deleted,
  type List,
  type ListQuery,
  type Provider,
  type ProviderSuggestion,
  type UpdateProvider,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  alreadyExists,
  Audit,
  Clock,
  Config,
  Credentials,
  Database,
  explainingConstraints,
  invalid,
  listPage,
  References,
  wholeList,
  withChanges,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { baseUrlOf, KINDS } from './kinds.ts';
import { ProviderRow, toProvider } from './provider.entity.ts';

@Injectable()
export class ProvidersService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly config: Config,
    private readonly credentials: Credentials,
    private readonly references: References,
  ) {
    credentials.declareStore('providers');
  }

  list(ctx: Ctx, query: ListQuery): Promise<List<Provider>> {
    return listPage(this.db, ctx, query, {
      from: sql`providers`,
      orderBy: ['lower(name)'],
      toItem: toProvider,
    });
  }

  async get(ctx: Ctx, id: string): Promise<Provider> {
    return toProvider(await this.db.rowById(ctx, ProviderRow, 'provider', id));
  }

  /** The kinds whose usual key variable is set on this server, and that are not connected yet. */
  async suggestions(ctx: Ctx): Promise<List<ProviderSuggestion>> {
    const connected = await this.db.repository(ctx, ProviderRow).find();
    return wholeList(
      PROVIDER_KINDS.flatMap((kind) => {
        const variable = KINDS[kind].keyVariables.find((name) => this.config.providerKeys[name]);
        const isConnected = connected.some((each) => each.kind === kind && each.baseUrl === null);
        return variable && !isConnected ? [{ name: KINDS[kind].title, kind, variable }] : [];
      }),
    );
  }

  create(outer: Ctx, input: CreateProvider): Promise<Provider> {
    return this.db.transact(outer, async (ctx) => {
      const id = randomUUID();
      const row: ProviderRow = {
        id,
        name: input.name,
        kind: input.kind,
        baseUrl: input.baseUrl ?? null,
        sealedCredentials: this.seal(ctx, id, input.apiKey ?? this.keyFromEnvironment(input)),
        createdAt: this.clock.now(),
      };
      assertHasAddress(row);
      await explaining(this.db.insert(ctx, ProviderRow, row));

      this.audit.created(ctx, 'provider', toProvider(row));
      return toProvider(row);
    });
  }

  update(outer: Ctx, id: string, { apiKey, ...input }: UpdateProvider): Promise<Provider> {
    return this.db.transact(outer, async (ctx) => {
      const before = await this.db.lockById(ctx, ProviderRow, 'provider', id);
      const after = withChanges(before, input);
      assertHasAddress(after);

      if (apiKey !== undefined) {
        after.sealedCredentials = this.seal(ctx, id, apiKey);
      } else if (before.sealedCredentials !== null && originOf(before) !== originOf(after)) {
        // Otherwise pointing a provider at one's own server would be a way to read its key.
        throw invalid('apiKey', 'The provider is now another server, so enter the key again');
      }
      await explaining(this.db.update(ctx, ProviderRow, after));

      const unseen = apiKey === undefined ? {} : { keyChanged: true };
      this.audit.updated(ctx, 'provider', {
        before: toProvider(before),
        after: toProvider(after),
        unseen,
      });
      return toProvider(after);
    });
  }

  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      const provider = await this.db.lockById(ctx, ProviderRow, 'provider', id);
      await this.references.assertUnused(ctx, 'provider', id);
      await this.db.repository(ctx, ProviderRow).delete({ id });
      this.audit.deleted(ctx, 'provider', provider);
      return { id };
    });
  }

  private seal(ctx: TxCtx, id: string, apiKey: string | null | undefined): string | null {
    return this.credentials.seal(ctx, id, apiKey ? { apiKey } : {});
  }

  private keyFromEnvironment({ apiKeyFrom, kind, baseUrl }: CreateProvider): string | undefined {
    if (apiKeyFrom === undefined) return undefined;
    if (baseUrl || !KINDS[kind].keyVariables.includes(apiKeyFrom)) {
      throw invalid('apiKeyFrom', `${apiKeyFrom} is only ever sent to its own provider's address`);
    }
    const key = this.config.providerKeys[apiKeyFrom];
    if (!key) throw invalid('apiKeyFrom', `${apiKeyFrom} is not set on the server`);
    return key;
  }
}

function assertHasAddress(provider: ProviderRow): void {
  if (baseUrlOf(provider) !== '') return;
  throw invalid('baseUrl', 'Required for this kind, such as http://localhost:11434/v1 for Ollama');
}

function originOf(provider: ProviderRow): string {
  return new URL(baseUrlOf(provider)).origin;
}

function explaining(write: Promise<unknown>): Promise<unknown> {
  return explainingConstraints(write, {
    providers_name_unique: alreadyExists('name', 'A provider with this name already exists.'),
  });
}
