export { TelemetryModule } from './telemetry.module.ts';
export { TRACES_PATH } from './traces.controller.ts';
export { TraceStore } from './traces/trace-store.ts';
