import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  LIMITS,
  type CreateRule,
  type Deleted,
  type List,
  type ListQuery,
  type Rule,
  type RuleQuery,
  type UpdateRule,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Reviewers } from '../../access/index.ts';
import {
  Audit,
  Clock,
  conflict,
  Database,
  isSameJson,
  listPage,
  notFound,
  References,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { Revisions } from '../revisions.ts';
import { changeDefinition, newDefinition } from './definition.ts';
import { inForceAt, RULE_ORDER, RuleStore, toRule, type RuleRow } from './rule-store.ts';

@Injectable()
export class RulesService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly reviewers: Reviewers,
    private readonly revisions: Revisions,
    private readonly store: RuleStore,
    references: References,
  ) {
    references.declare('group', async (ctx, groupId) => {
      const gated = await db.query<{ name: string }>(
        ctx,
        sql`SELECT name FROM rule_versions
             WHERE ${inForceAt(undefined)} AND ${groupId} IN
                   (definition->'gate'->>'reviewerGroupId', definition->'gate'->>'escalationGroupId')`,
      );
      return gated.map(({ name }) => `the gate of the rule "${name}"`);
    });
  }

  list(ctx: Ctx, query: RuleQuery): Promise<List<Rule>> {
    return listPage(this.db, ctx, query, {
      from: sql`rule_versions`,
      where: [inForceAt(query.revision)],
      orderBy: RULE_ORDER,
      toItem: toRule,
    });
  }

  async get(ctx: Ctx, id: string): Promise<Rule> {
    return toRule(await this.store.current(ctx, id));
  }

  /** Also of a deleted rule, which old decisions still name. */
  async versions(ctx: Ctx, id: string, query: ListQuery): Promise<List<Rule>> {
    const page = await listPage(this.db, ctx, query, {
      from: sql`rule_versions`,
      where: [sql`id = ${id}`],
      orderBy: ['version'],
      descending: true,
      toItem: toRule,
    });
    if (page.totalElements === 0) throw notFound('rule', id);
    return page;
  }

  create(outer: Ctx, input: CreateRule): Promise<Rule> {
    const definition = newDefinition(input);
    return this.db.transact(outer, async (ctx) => {
      await this.revisions.lock(ctx);
      if ((await this.store.count(ctx)) >= LIMITS.rules)
        throw conflict('TOO_MANY_RULES', `There can be at most ${LIMITS.rules} rules.`);

      const first = { id: randomUUID(), version: 1, definition, createdAt: this.clock.now() };
      const row = await this.publish(ctx, first);
      this.audit.created(ctx, 'rule', audited(row));
      return toRule(row);
    });
  }

  update(outer: Ctx, id: string, input: UpdateRule): Promise<Rule> {
    return this.db.transact(outer, async (ctx) => {
      await this.revisions.lock(ctx);
      const before = await this.store.current(ctx, id);
      const definition = changeDefinition(before.definition, input);
      if (isSameJson(definition, before.definition)) return toRule(before);

      const after = await this.publish(ctx, { ...before, definition, version: before.version + 1 });
      this.audit.updated(ctx, 'rule', { before: audited(before), after: audited(after) });
      return toRule(after);
    });
  }

  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      const revision = await this.revisions.next(ctx);
      const rule = await this.store.current(ctx, id);
      await this.store.retire(ctx, id, revision);
      this.audit.deleted(ctx, 'rule', audited(rule));
      return { id };
    });
  }

  private async publish(
    ctx: TxCtx,
    version: Pick<RuleRow, 'id' | 'version' | 'definition' | 'createdAt'>,
  ): Promise<RuleRow> {
    const { gate, enabled } = version.definition;
    // A rule whose group has emptied must still be able to be switched off.
    if (gate && (enabled || version.version === 1))
      await this.reviewers.assertCanServe(ctx, gate, 'gate');

    const row: RuleRow = {
      ...version,
      revision: await this.revisions.next(ctx),
      updatedAt: this.clock.now(),
      updatedBy: ctx.principal.actor.name,
    };
    await this.store.retire(ctx, row.id, row.revision);
    await this.store.add(ctx, row);
    return row;
  }
}

function audited({ id, definition, version }: RuleRow): Pick<Rule, 'id' | 'name' | 'version'> {
  return { id, ...definition, version };
}
