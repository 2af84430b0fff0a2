import { Module } from '@nestjs/common';
import { SiemModule } from '../siem/index.ts';
import { InstallMetrics } from './metrics/install-metrics.ts';
import { Metrics } from './metrics/metrics.ts';
import { MonitoringTokens } from './monitoring-tokens.ts';
import { MonitoringController } from './monitoring.controller.ts';

@Module({
  imports: [SiemModule],
  controllers: [MonitoringController],
  providers: [InstallMetrics, Metrics, MonitoringTokens],
  exports: [Metrics],
})
export class OperationsModule {}
