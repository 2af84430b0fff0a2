import { Injectable } from '@nestjs/common';
import { DELEGATION_TOOLS, type TeamStrategy } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Database, invalid, type Ctx, type TxCtx } from '../../platform/index.ts';
import type { AgentRow } from '../definitions/agent.entity.ts';
import { nestingFault } from './nesting.ts';

/** A team as it was when its run began. */
export interface Team {
  strategy: TeamStrategy;
  members: Pick<AgentRow, 'id' | 'name' | 'description'>[];
}

/** Who is in which team. */
@Injectable()
export class Rosters {
  constructor(private readonly db: Database) {}

  /** Before any agent's row. Two changes that are each sound could close a circle together. */
  async lock(ctx: TxCtx): Promise<void> {
    await this.db.query(ctx, sql`SELECT pg_advisory_xact_lock(hashtext('signalbox teams'))`);
  }

  /** Also holds off the members' deletion. */
  async checkMembers(ctx: TxCtx, { id, members }: AgentRow): Promise<void> {
    const found = await this.db.query<AgentRow>(
      ctx,
      sql`SELECT id, name, kind FROM agents WHERE id = ANY(${members}) FOR KEY SHARE`,
    );
    const unknown = members.find((each) => each !== id && !found.some((row) => row.id === each));
    if (unknown !== undefined)
      throw invalid('members', `There is no agent with the id "${unknown}"`);
    const outside = found.find(({ kind }) => kind !== 'HOSTED');
    if (outside)
      throw invalid('members', `"${outside.name}" runs elsewhere, so Signalbox cannot run it`);

    const teams = await this.db.query<AgentRow>(
      ctx,
      sql`SELECT id, members FROM agents WHERE strategy IS NOT NULL`,
    );
    const all = new Map(teams.map((team) => [team.id, team.members])).set(id, members);
    const fault = nestingFault(all, id);
    if (fault) throw invalid('members', fault);
  }

  async teamOf(ctx: Ctx, { strategy, members: ids }: AgentRow): Promise<Team | undefined> {
    if (strategy === null) return undefined;
    const members = await this.db.query<Team['members'][number]>(
      ctx,
      sql`SELECT id, name, description FROM agents WHERE id = ANY(${ids})
           ORDER BY array_position(${ids}, id)`,
    );
    return { strategy, members };
  }
}

export function checkTeamFields({ strategy, members, model, tools }: AgentRow): void {
  if (strategy === null) {
    if (members.length > 0) throw invalid('strategy', 'Required for an agent that has members');
    return;
  }
  if (model === null) throw invalid('strategy', 'A team needs a model that Signalbox runs');
  if (members.length === 0) throw invalid('members', 'A team needs at least one member');
  if (tools.includes(DELEGATION_TOOLS[strategy]))
    throw invalid('tools', `The team's own tool is named "${DELEGATION_TOOLS[strategy]}"`);
}
