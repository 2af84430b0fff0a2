import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import {
  DEFAULT_TOOL_TIMEOUT_MS,
  type CreateTool,
  type Deleted,
  type GateInput,
  type List,
  type ListQuery,
  type Tool,
  type ToolEndpoint,
  type ToolSource,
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
  Slot,
  withChanges,
  type CredentialSet,
  type Ctx,
  type TxCtx,
} from '../platform/index.ts';
import { schemaFault } from './argument-schema.ts';
import { changeGate } from './gates.ts';
import {
  assertAllGivenAgain,
  mergeHeaders,
  missingCredential,
  type HeaderChanges,
} from './http-headers.ts';
import { templateFault } from './http-request.ts';
import { AnswerCache } from './limits/answer-cache.ts';
import { editTemplate, type ReviewTemplate } from './template-tool.ts';
import { kindOf, ToolRow, toTool } from './tool.entity.ts';

type Endpoint = Omit<ToolEndpoint, 'headerNames'>;

interface ToolChanges extends Partial<
  Omit<ToolRow, 'id' | 'createdAt' | 'http' | 'sealedCredentials' | 'gate'>
> {
  /** Replaces the endpoint. Null removes it, and the headers with it. */
  http?: Endpoint | null;
  /** Merged into the stored ones, which have to be given again if the server changes. */
  headers?: HeaderChanges;
  /** Merged into the stored one. A first gate turns `requireApproval` on, unless that is given. */
  gate?: GateInput | null;
}

type NewTool = ToolChanges & Pick<ToolRow, 'name' | 'description' | 'inputSchema'>;

export type SourcedTool = NewTool & { source: ToolSource };

@Injectable()
export class ToolsService {
  /** What a declared tool's source holds for the address that the tool is first bound to. */
  readonly headersOnBinding = new Slot<
    (ctx: TxCtx, tool: ToolRow, url: string) => Promise<CredentialSet>
  >('supplier of headers on binding');
  readonly templateReviewer = new Slot<ReviewTemplate>('reviewer of templates');

  constructor(
    private readonly db: Database,
    private readonly answers: AnswerCache,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly credentials: Credentials,
    private readonly references: References,
    private readonly reviewers: Reviewers,
  ) {
    credentials.declareStore('tools');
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

  /** The tools of one import or MCP server, by name. */
  ofSource(ctx: Ctx, sourceId: string): Promise<ToolRow[]> {
    return this.db.query(
      ctx,
      sql`SELECT * FROM tools WHERE source->>'id' = ${sourceId} ORDER BY name`,
    );
  }

  create(outer: Ctx, { http: { headers, ...http }, ...input }: CreateTool): Promise<Tool> {
    return this.db.transact(outer, async (ctx) =>
      toTool(await this.insert(ctx, { ...input, http, headers })),
    );
  }

  update(outer: Ctx, id: string, { http, template, ...input }: UpdateTool): Promise<Tool> {
    return this.db.transact(outer, async (ctx) => {
      const before = await this.db.lockById(ctx, ToolRow, 'tool', id);
      if ((input.name ?? before.name) !== before.name) {
        throw invalid('name', 'Cannot be changed, because agents and the ledger refer to it');
      }
      const endpoint = http && { http: changedEndpoint(before, http), headers: http.headers };
      if (endpoint && !before.http) {
        const inherited = await this.headersOnBinding.get()(ctx, before, endpoint.http.url);
        endpoint.headers = { ...inherited, ...endpoint.headers };
      }
      const edited = editTemplate(before, { ...input, template }, this.templateReviewer.get());
      return toTool(await this.change(ctx, before, { ...input, ...endpoint, ...edited }));
    });
  }

  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      await this.remove(ctx, id);
      return { id };
    });
  }

  /**
   * Creates a source's tool, or updates the one of that name in place, where a field that is left
   * out keeps its value. A name that belongs to any other tool is a 409.
   */
  async put(ctx: TxCtx, fields: SourcedTool): Promise<ToolRow> {
    const before = await this.db.first<ToolRow>(
      ctx,
      sql`SELECT * FROM tools WHERE name = ${fields.name} FOR UPDATE`,
    );
    if (!before) return this.insert(ctx, fields);
    if (before.source?.id !== fields.source.id)
      throw alreadyExists('name', `A tool named "${fields.name}" already exists.`);
    return this.change(ctx, before, fields);
  }

  /** Refuses, with a 409 that names them, while agents or workflows use the tool. */
  async remove(ctx: TxCtx, id: string): Promise<void> {
    const tool = await this.db.lockById(ctx, ToolRow, 'tool', id);
    await this.references.assertUnused(ctx, 'tool', tool.name);
    await this.db.repository(ctx, ToolRow).delete({ id });
    await this.answers.drop(ctx, tool);
    this.audit.deleted(ctx, 'tool', tool);
  }

  private async insert(ctx: TxCtx, fields: NewTool): Promise<ToolRow> {
    const blank: ToolRow = {
      id: randomUUID(),
      name: fields.name,
      description: fields.description,
      inputSchema: fields.inputSchema,
      http: null,
      template: null,
      source: null,
      unavailable: null,
      limits: {},
      sealedCredentials: null,
      permission: fields.http?.method === 'GET' ? 'read' : 'write',
      requireApproval: false,
      gate: null,
      idempotent: false,
      timeoutMs: DEFAULT_TOOL_TIMEOUT_MS,
      createdAt: this.clock.now(),
    };
    const row = this.changed(ctx, blank, fields);
    await this.check(ctx, row);
    await explainingConstraints(this.db.insert(ctx, ToolRow, row), {
      tools_name_unique: alreadyExists('name', 'A tool with this name already exists.'),
    });

    this.audit.created(ctx, 'tool', toTool(row));
    return row;
  }

  private async change(ctx: TxCtx, before: ToolRow, changes: ToolChanges): Promise<ToolRow> {
    const after = this.changed(ctx, before, changes);
    await this.check(ctx, after);
    await this.db.update(ctx, ToolRow, after);
    if (changes.headers || !isDeepStrictEqual(toTool(before), toTool(after)))
      await this.answers.drop(ctx, before);

    const changedHeaders = Object.keys(changes.headers ?? {});
    const unseen = changedHeaders.length > 0 ? { changedHeaders } : {};
    this.audit.updated(ctx, 'tool', { before: toTool(before), after: toTool(after), unseen });
    return after;
  }

  private changed(ctx: TxCtx, before: ToolRow, changes: ToolChanges): ToolRow {
    const { http, headers, gate, ...plain } = changes;
    const gainsGate = Boolean(gate) && before.gate === null;
    const changesEndpoint = http !== undefined || headers !== undefined;
    const after = withChanges(before, {
      ...plain,
      gate: gate && changeGate(before.gate, gate, 'gate'),
      requireApproval: plain.requireApproval ?? (before.requireApproval || gainsGate),
      ...(changesEndpoint && this.endpointAfter(ctx, before, changes)),
    });
    const dependsOnHeaders =
      plain.unavailable === undefined && before.unavailable === missingCredential(before.http);
    return dependsOnHeaders
      ? withChanges(after, { unavailable: missingCredential(after.http) })
      : after;
  }

  private endpointAfter(
    ctx: TxCtx,
    before: ToolRow,
    { http = before.http, headers: changes }: ToolChanges,
  ): Pick<ToolRow, 'http' | 'sealedCredentials'> {
    if (!http) return { http: null, sealedCredentials: null };

    const stored = this.credentials.open(before);
    if (new URL(http.url).origin !== URL.parse(before.http?.url ?? '')?.origin)
      assertAllGivenAgain(stored, changes ?? {});
    const headers = mergeHeaders(stored, changes ?? {});
    return {
      http: { ...http, headerNames: Object.keys(headers) },
      sealedCredentials: changes
        ? this.credentials.seal(ctx, before.id, headers)
        : before.sealedCredentials,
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

/** Giving a declared tool a method and an address binds it to that endpoint. */
function changedEndpoint(before: ToolRow, given: NonNullable<UpdateTool['http']>): Endpoint {
  if (kindOf(before) === 'MCP')
    throw invalid('http', "An MCP server's tool has no endpoint of its own");
  if (before.template) throw invalid('http', 'A template tool has no endpoint of its own');
  const { headers: _headers, ...changes } = given;
  const { method = before.http?.method, url = before.http?.url } = changes;
  if (!method || !url) throw invalid(method ? 'http.url' : 'http.method', 'Required');
  return { ...before.http, ...changes, method, url };
}
