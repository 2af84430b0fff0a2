export { Backlog as SiemBacklog } from './backlog.ts';
export { awaitsStream } from './position.ts';
export { SiemModule } from './siem.module.ts';
export { StreamSender } from './stream-sender.ts';
