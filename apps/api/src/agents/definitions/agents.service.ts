import { Injectable } from '@nestjs/common';
import {
  ASSISTANT_ID,
  type Agent,
  type AgentLimits,
  type CreateAgent,
  type Deleted,
  type List,
  type ListQuery,
  type UpdateAgent,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { ApiKeysService } from '../../access/index.ts';
import {
  alreadyExists,
  Audit,
  Clock,
  Database,
  explainingConstraints,
  invalid,
  invalidFields,
  listPage,
  References,
  withChanges,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { ToolRegistry } from '../../tools/index.ts';
import { checkTeamFields, Rosters } from '../teams/rosters.ts';
import { AgentRow, toAgent } from './agent.entity.ts';
import { InstructionVersions } from './instruction-versions.ts';

@Injectable()
export class AgentsService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly keys: ApiKeysService,
    private readonly references: References,
    private readonly rosters: Rosters,
    private readonly tools: ToolRegistry,
    private readonly versions: InstructionVersions,
  ) {}

  list(ctx: Ctx, query: ListQuery): Promise<List<Agent>> {
    return listPage(this.db, ctx, query, {
      from: sql`agents`,
      orderBy: ['lower(name)', 'id'],
      toItem: toAgent,
    });
  }

  async get(ctx: Ctx, id: string): Promise<Agent> {
    return toAgent(await this.db.rowById(ctx, AgentRow, 'agent', id));
  }

  /** For a field that names an agent to run: refuses any other, and holds off its deletion. */
  async assertRunnable(ctx: TxCtx, id: string, path: string): Promise<void> {
    const agent = await this.db.first<AgentRow>(
      ctx,
      sql`SELECT name, kind FROM agents WHERE id = ${id} FOR KEY SHARE`,
    );
    if (!agent) throw invalid(path, `There is no agent with the id "${id}"`);
    if (agent.kind !== 'HOSTED')
      throw invalid(path, `"${agent.name}" runs elsewhere, so Signalbox cannot run it`);
  }

  create(outer: Ctx, input: CreateAgent): Promise<Agent> {
    return this.db.transact(outer, async (ctx) => {
      if (input.members?.length) await this.rosters.lock(ctx);
      const row: AgentRow = {
        id: input.id,
        name: input.name,
        kind: input.kind ?? 'HOSTED',
        description: input.description ?? '',
        instructions: input.instructions ?? '',
        instructionsVersion: await this.versions.nextFor(ctx, input.id),
        providerId: input.providerId ?? null,
        model: input.model ?? null,
        reasoning: input.reasoning ?? null,
        tools: input.tools ?? [],
        strategy: input.strategy ?? null,
        members: input.members ?? [],
        groupId: input.groupId ?? null,
        limits: changeLimits({}, input.limits),
        paused: null,
        createdAt: this.clock.now(),
      };
      await this.check(ctx, row);
      if (row.members.length > 0) await this.rosters.checkMembers(ctx, row);
      await explaining(this.db.insert(ctx, AgentRow, row));
      await this.versions.add(ctx, row);

      this.audit.created(ctx, 'agent', toAgent(row));
      return toAgent(row);
    });
  }

  /** `restoredFrom` is the version that the given instructions come from. */
  update(outer: Ctx, id: string, input: UpdateAgent, restoredFrom?: number): Promise<Agent> {
    return this.db.transact(outer, async (ctx) => {
      if (input.members?.length) await this.rosters.lock(ctx);
      const before = await this.db.lockById(ctx, AgentRow, 'agent', id);
      const isRewritten = (input.instructions ?? before.instructions) !== before.instructions;
      const after = withChanges(before, {
        ...input,
        instructionsVersion: before.instructionsVersion + (isRewritten ? 1 : 0),
        members: input.members ?? (input.strategy === null ? [] : undefined),
        limits: changeLimits(before.limits, input.limits),
      });
      await this.check(ctx, after);
      if (input.members?.length) await this.rosters.checkMembers(ctx, after);
      await explaining(this.db.update(ctx, AgentRow, after));
      if (isRewritten) await this.versions.add(ctx, after, restoredFrom);

      this.audit.updated(ctx, 'agent', { before: toAgent(before), after: toAgent(after) });
      return toAgent(after);
    });
  }

  /** The old text becomes a new version, so the history loses nothing. */
  async restoreInstructions(ctx: Ctx, id: string, version: string): Promise<Agent> {
    const old = await this.versions.get(ctx, id, version);
    return this.update(ctx, id, { instructions: old.instructions }, old.version);
  }

  /** Its sessions stay in the ledger. */
  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      const agent = await this.db.lockById(ctx, AgentRow, 'agent', id);
      await this.references.assertUnused(ctx, 'agent', id);
      await this.keys.revokeAllOfAgent(ctx, id);
      await this.db.repository(ctx, AgentRow).delete({ id });
      this.audit.deleted(ctx, 'agent', agent);
      return { id };
    });
  }

  private async check(ctx: TxCtx, agent: AgentRow): Promise<void> {
    const isHosted = agent.kind === 'HOSTED';
    const message = isHosted
      ? 'Required for an agent that Signalbox runs'
      : 'An agent that runs elsewhere has none';
    const wrong = (['providerId', 'model'] as const).filter(
      (field) => (agent[field] !== null) !== isHosted,
    );
    const quotes = agent.id === ASSISTANT_ID && agent.providerId === null && agent.model === null;
    if (wrong.length > 0 && !quotes) throw invalidFields(wrong.map((path) => ({ path, message })));

    checkTeamFields(agent);
    await this.tools.assertExist(ctx, agent.tools, 'tools');
  }
}

function changeLimits(stored: AgentLimits, given: UpdateAgent['limits']): AgentLimits {
  return Object.fromEntries(
    Object.entries({ ...stored, ...given }).filter(([, limit]) => limit !== null),
  );
}

function explaining(write: Promise<unknown>): Promise<unknown> {
  return explainingConstraints(write, {
    agents_id_unique: alreadyExists('id', 'An agent with this id already exists.'),
    agents_provider: invalid('providerId', 'There is no provider with this id'),
    agents_group: invalid('groupId', 'There is no group with this id'),
  });
}
