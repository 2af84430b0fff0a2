export { ApprovalQueue } from './approval-queue.ts';
export type { ApprovalRow } from './approval-rows.ts';
export { ApprovalsModule } from './approvals.module.ts';
export { ApprovalsService, type Decision } from './approvals.service.ts';
