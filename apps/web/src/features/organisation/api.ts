import type { Settings } from '@signalbox/contracts';
import { liveQuery, type Query } from '../../lib/queries.ts';

export const settingsQuery: Query<Settings> = liveQuery('resources', '/settings');
