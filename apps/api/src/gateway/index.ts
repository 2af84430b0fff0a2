export { AwaitedCalls } from './calls/awaited-calls.ts';
export { SessionOverError, type Entrance } from './calls/call-request.ts';
export { Gateway, type Executed } from './calls/gateway.ts';
export { GatewayModule } from './gateway.module.ts';
export { Reports } from './reports/reports.ts';
export { OutsideSessions } from './sessions/outside-sessions.ts';
export { Silences } from './sessions/silences.ts';
