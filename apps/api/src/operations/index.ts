export { Metrics } from './metrics/metrics.ts';
export { MonitoringTokens } from './monitoring-tokens.ts';
export { MONITORING_PATHS } from './monitoring.controller.ts';
export { OperationsModule } from './operations.module.ts';
