import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  DEFAULT_TOOL_TIMEOUT_MS,
  type CreateTool,
  type Deleted,
  type List,
  type ListQuery,
  type Tool,
  type UpdateTool,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Reviewers } from '../access/index.ts';
import {
  alreadyExists,
  Audit,
  Clock,
  Credentials,
  Database,
  explainingConstraints,
  invalid,
  listPage,
  References,
  withChanges,
  type Ctx,
  type TxCtx,
} from '../platform/index.ts';
import { schemaFault } from './argument-schema.ts';
import { changeGate } from './gates.ts';
import { assertAllGivenAgain, mergeHeaders } from './http-headers.ts';
import { templateFault } from './http-request.ts';
import { kindOf, ToolRow, toTool } from './tool.entity.ts';

@Injectable()
export class ToolsService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly credentials: Credentials,
    private readonly references: References,
    private readonly reviewers: Reviewers,
  ) {
    credentials.declareStore((ctx) => db.query(ctx, sql`SELECT id, sealed_credentials FROM tools`));
    references.declare('group', async (ctx, groupId) => {
      const gated = await db.query<ToolRow>(
        ctx,
        sql`SELECT name FROM tools
             WHERE ${groupId} IN (gate->>'reviewerGroupId', gate->>'escalationGroupId')`,
      );
      return gated.map((tool) => `the gate of the tool "${tool.name}"`);
    });
  }

  list(ctx: Ctx, query: ListQuery): Promise<List<Tool>> {
    return listPage(this.db, ctx, query, { from: sql`tools`, orderBy: ['name'], toItem: toTool });
  }

  async get(ctx: Ctx, id: string): Promise<Tool> {
    return toTool(await this.db.rowById(ctx, ToolRow, 'tool', id));
  }

  create(outer: Ctx, { http, gate = null, ...input }: CreateTool): Promise<Tool> {
    return this.db.transact(outer, async (ctx) => {
      const id = randomUUID();
      const headers = mergeHeaders({}, http.headers ?? {});
      const row: ToolRow = {
        ...input,
        id,
        http: { method: http.method, url: http.url, headerNames: Object.keys(headers) },
        source: null,
        unavailable: null,
        limits: input.limits ?? {},
        sealedCredentials: this.credentials.seal(ctx, id, headers),
        permission: input.permission ?? (http.method === 'GET' ? 'read' : 'write'),
        requireApproval: input.requireApproval ?? gate !== null,
        gate: gate && changeGate(null, gate, 'gate'),
        idempotent: input.idempotent ?? false,
        timeoutMs: input.timeoutMs ?? DEFAULT_TOOL_TIMEOUT_MS,
        createdAt: this.clock.now(),
      };
      await this.check(ctx, row);
      await explainingConstraints(this.db.insert(ctx, ToolRow, row), {
        tools_name_unique: alreadyExists('name', 'A tool with this name already exists.'),
      });

      this.audit.created(ctx, 'tool', toTool(row));
      return toTool(row);
    });
  }

  update(outer: Ctx, id: string, { http, gate, ...input }: UpdateTool): Promise<Tool> {
    return this.db.transact(outer, async (ctx) => {
      const before = await this.db.lockById(ctx, ToolRow, 'tool', id);
      if ((input.name ?? before.name) !== before.name) {
        throw invalid('name', 'Cannot be changed, because agents and the ledger refer to it');
      }

      const gainsGate = Boolean(gate) && before.gate === null;
      const after = withChanges(before, {
        ...input,
        gate: gate && changeGate(before.gate, gate, 'gate'),
        requireApproval: input.requireApproval ?? (before.requireApproval || gainsGate),
        ...(http && this.changeEndpoint(ctx, before, http)),
      });
      await this.check(ctx, after);
      await this.db.update(ctx, ToolRow, after);

      const changedHeaders = Object.keys(http?.headers ?? {});
      const unseen = changedHeaders.length > 0 ? { changedHeaders } : {};
      this.audit.updated(ctx, 'tool', { before: toTool(before), after: toTool(after), unseen });
      return toTool(after);
    });
  }

  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      const tool = await this.db.lockById(ctx, ToolRow, 'tool', id);
      await this.references.assertUnused(ctx, 'tool', tool.name);
      await this.db.repository(ctx, ToolRow).delete({ id });
      this.audit.deleted(ctx, 'tool', tool);
      return { id };
    });
  }

  /** Giving a declared tool a method and an address binds it to that endpoint. */
  private changeEndpoint(
    ctx: TxCtx,
    before: ToolRow,
    given: NonNullable<UpdateTool['http']>,
  ): Pick<ToolRow, 'http' | 'sealedCredentials'> {
    if (kindOf(before) === 'MCP')
      throw invalid('http', "An MCP server's tool has no endpoint of its own");
    const { method = before.http?.method, url = before.http?.url, headers: changes = {} } = given;
    if (!method || !url) throw invalid(method ? 'http.url' : 'http.method', 'Required');

    const stored = this.credentials.open(before);
    if (new URL(url).origin !== URL.parse(before.http?.url ?? '')?.origin)
      assertAllGivenAgain(stored, changes);
    const headers = mergeHeaders(stored, changes);
    return {
      http: { ...before.http, method, url, headerNames: Object.keys(headers) },
      sealedCredentials: this.credentials.seal(ctx, before.id, headers),
    };
  }

  private async check(ctx: TxCtx, { inputSchema, http, gate }: ToolRow): Promise<void> {
    const inSchema = schemaFault(inputSchema);
    if (inSchema) throw invalid('inputSchema', inSchema);
    const inUrl = http && templateFault(http.url, inputSchema);
    if (inUrl) throw invalid('http.url', inUrl);
    if (gate) await this.reviewers.assertCanServe(ctx, gate, 'gate');
  }
}
