export { approvalQuery, pendingCountQuery } from './api.ts';
export { ApprovalsPage } from './approvals-page.tsx';
export { GateForm } from './gate/gate-form.tsx';
export { GateInWords } from './gate/gate-in-words.tsx';
export { checkGate, toGate, toGateValues, type GateValues } from './gate/gate-values.ts';
export { InlineApproval } from './inline-approval.tsx';
export { titleOf } from './looks.ts';
export { MASK } from './masks.ts';
export { approvalSearchSchema } from './search.ts';
