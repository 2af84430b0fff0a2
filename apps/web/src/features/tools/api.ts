import type { Tool } from '@signalbox/contracts';
import { resourcesQuery, type Query } from '../../lib/queries.ts';

export const toolsQuery: Query<Tool[]> = resourcesQuery('/tools');
