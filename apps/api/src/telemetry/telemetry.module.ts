import { Module } from '@nestjs/common';
import { GatewayModule } from '../gateway/index.ts';
import { TracesController } from './traces.controller.ts';
import { TraceRecorder } from './traces/trace-recorder.ts';
import { TraceStore } from './traces/trace-store.ts';

@Module({
  imports: [GatewayModule],
  controllers: [TracesController],
  providers: [TraceRecorder, TraceStore],
})
export class TelemetryModule {}
