export { examine } from './doctor/doctor.ts';
export type { Finding } from './doctor/finding.ts';
export { leaveAddress } from './doctor/running-server.ts';
export { Metrics } from './metrics/metrics.ts';
export { MonitoringTokens } from './monitoring-tokens.ts';
export { MONITORING_PATHS } from './monitoring.controller.ts';
export { OperationsModule } from './operations.module.ts';
export { findPoolerFault } from './pooler.ts';
