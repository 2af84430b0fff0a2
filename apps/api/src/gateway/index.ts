export { GatewayModule } from './gateway.module.ts';
export { OutsideSessions } from './sessions/outside-sessions.ts';
export { Reports } from './reports/reports.ts';
export { Silences } from './sessions/silences.ts';
