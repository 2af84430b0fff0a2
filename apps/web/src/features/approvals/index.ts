export { pendingCountQuery } from './api.ts';
export { InlineApproval } from './inline-approval.tsx';
export { Approvals } from './queue/approvals.tsx';
export { approvalSearchSchema } from './search.ts';
