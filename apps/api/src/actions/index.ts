export type { Runner } from './action-store.ts';
export { ActionsModule } from './actions.module.ts';
export { ActionsService, type Settled } from './actions.service.ts';
export { DeferredTool, type DeferredCall } from './deferred-tool.ts';
export { refusingDecision } from './outcomes.ts';
export { OutsideActions, type Candidate, type OutsideProposal } from './outside-actions.ts';
export { OutsideResults } from './outside-results.ts';
export type { Admission, Conditions } from './proposal.ts';
export { latencyOf, ReportedCalls } from './reported-calls.ts';
