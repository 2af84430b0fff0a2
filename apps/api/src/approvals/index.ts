export type { ApprovalRow } from './approval-rows.ts';
export { ApprovalsModule } from './approvals.module.ts';
export { chooseApproval } from './choose-approval.ts';
export { HeldActions, type HeldActionHandler } from './held-actions.ts';
export { Decisions, type Decision } from './lifecycle/decisions.ts';
export { Edits } from './lifecycle/edits.ts';
export { Requests } from './lifecycle/requests.ts';
export { ApprovalQueue } from './reading/approval-queue.ts';
export { toStepArguments, toStepOutput } from './step-arguments.ts';
