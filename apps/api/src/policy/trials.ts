import { Injectable } from '@nestjs/common';
import type { PolicyDecision, TryRules } from '@signalbox/contracts';
import { AgentDirectory, type AgentFacts } from '../access/index.ts';
import { Database, invalid, Masker, type Ctx } from '../platform/index.ts';
import { ToolRegistry, withDefaults } from '../tools/index.ts';
import { FRESH_SESSION } from './call.ts';
import { judge } from './judgement.ts';
import { Policy } from './policy.ts';
import { Revisions } from './revisions.ts';
import { compileDraft } from './rules/definition.ts';
import { evaluate } from './rules/evaluation.ts';

const NO_AGENT: AgentFacts = { id: '', name: '', groupId: null };

/** Shows what a made-up call would get as the first of a session. It changes nothing. */
@Injectable()
export class Trials {
  constructor(
    private readonly db: Database,
    private readonly agents: AgentDirectory,
    private readonly masker: Masker,
    private readonly policy: Policy,
    private readonly revisions: Revisions,
    private readonly tools: ToolRegistry,
  ) {}

  async try(outer: Ctx, { rule: draft, tool, input, agentId }: TryRules): Promise<PolicyDecision> {
    const agent = agentId ? await this.agents.get().find(outer, agentId) : NO_AGENT;
    if (!agent) throw invalid('agentId', `There is no agent with the id "${agentId}"`);
    const [registered] = await this.tools.byNames(outer, [tool]);
    const call = { tool, input: withDefaults(registered, input), agent, session: FRESH_SESSION };

    if (draft) {
      const rule = compileDraft(draft);
      const evaluation = await evaluate(rule.covers(tool) ? [rule] : [], call, this.masker);
      return judge(evaluation, undefined, await this.revisions.current(outer)).decision;
    }
    return this.db.rehearse(outer, async (ctx) => {
      return (await this.policy.admit(ctx, { ...call, registered })).decision;
    });
  }
}
