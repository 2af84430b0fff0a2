export { AuditLog } from './audit-log.tsx';
export { auditSearchSchema } from './audit-search.ts';
