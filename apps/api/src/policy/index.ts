export { sessionFactsOf, type SessionFacts } from './call.ts';
export type { Hold } from './finding.ts';
export { stagesOf, type Stage } from './gates.ts';
export type { Judgement } from './judgement.ts';
export { PolicyModule } from './policy.module.ts';
export { Policy } from './policy.ts';
export { POLICY_REVISION } from './revisions.ts';
export { RulesService } from './rules/rules.service.ts';
