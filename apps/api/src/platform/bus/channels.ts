import type { LiveTopic } from '@signalbox/contracts';
import type { Channel } from './bus.ts';

/** Lists of this topic are out of date. */
export const LIST_CHANGES: Channel<LiveTopic> = { name: 'list-changes' };

/** Someone may have lost a right, so open streams check theirs again. */
export const ACCESS_CHANGES: Channel<null> = { name: 'access-changes' };

/** Some server was cut off from the bus for a while, so any message may have been missed. */
export const HINTS_LOST: Channel<null> = { name: 'hints-lost' };
