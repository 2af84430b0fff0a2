import { Module } from '@nestjs/common';
import { NotificationsModule } from '../notifications/index.ts';
import { Backlog } from './backlog.ts';
import { StreamFailures } from './stream-failures.ts';
import { StreamLeases } from './stream-leases.ts';
import { StreamSender } from './stream-sender.ts';
import { SiemStreamsController } from './streams.controller.ts';
import { SiemStreamsService } from './streams.service.ts';

@Module({
  imports: [NotificationsModule],
  controllers: [SiemStreamsController],
  providers: [Backlog, SiemStreamsService, StreamFailures, StreamLeases, StreamSender],
  exports: [Backlog],
})
export class SiemModule {}
