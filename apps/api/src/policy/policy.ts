import { Injectable } from '@nestjs/common';
import type { Actor, PolicyDecision, RuleResult } from '@signalbox/contracts';
import { Masker, type Ctx, type TxCtx } from '../platform/index.ts';
import type { AnyTool } from '../tools/index.ts';
import type { PolicyCall } from './call.ts';
import { judge, type Judgement } from './judgement.ts';
import { ManifestGuard } from './manifests/manifest-guard.ts';
import { Revisions } from './revisions.ts';
import { evaluate } from './rules/evaluation.ts';
import { RuleStore } from './rules/rule-store.ts';

interface Question extends PolicyCall {
  /** The registered tool of that name, whose own gate counts too. */
  registered: AnyTool | undefined;
  /** The current one, if the caller has just read it. */
  revision?: number;
}

/** Says what may happen to a tool call. It checks no rights. */
@Injectable()
export class Policy {
  constructor(
    private readonly manifests: ManifestGuard,
    private readonly masker: Masker,
    private readonly revisions: Revisions,
    private readonly rules: RuleStore,
  ) {}

  revision(ctx: Ctx): Promise<number> {
    return this.revisions.current(ctx);
  }

  /** For a new call. Unless it is blocked, it counts against its manifest's limits. */
  admit(ctx: TxCtx, question: Question): Promise<Judgement> {
    return this.decide(ctx, question, { isNew: true });
  }

  /** For a call that has been counted already: it was edited, or has waited. */
  reconsider(ctx: TxCtx, question: Question): Promise<Judgement> {
    return this.decide(ctx, question, { isNew: false });
  }

  /** Tells which tools the actor's manifest lets it ask for. Without one, that is all. */
  async capabilitiesOf(ctx: Ctx, { type, id }: Actor): Promise<(tool: string) => boolean> {
    if (type !== 'AGENT') return () => true;
    return this.manifests.capabilitiesOf(ctx, id, await this.revisions.current(ctx));
  }

  /** Every result of a recorded decision, which itself lists only the rules that fired. */
  async resultsOf(ctx: Ctx, tool: string, decision: PolicyDecision): Promise<RuleResult[]> {
    const rules = (await this.rules.setAt(ctx, decision.revision)).for(tool);
    const results = new Map(rules.map(({ id, passing }) => [id, passing.result]));
    for (const fired of decision.results) results.set(fired.ruleId, fired);
    return [...results.values()];
  }

  private async decide(
    ctx: TxCtx,
    question: Question,
    { isNew }: { isNew: boolean },
  ): Promise<Judgement> {
    const revision = question.revision ?? (await this.revisions.current(ctx));
    const rules = (await this.rules.setAt(ctx, revision)).for(question.tool);
    const evaluation = await evaluate(rules, question, this.masker);

    const counts = isNew && evaluation.findings.every(({ verdict }) => verdict !== 'BLOCK');
    const finding = await this.manifests.check(ctx, question, { revision, counts });
    if (finding) evaluation.findings.push(finding);
    return judge(evaluation, question.registered, revision);
  }
}
