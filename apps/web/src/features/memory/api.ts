import type { List, Memory, MemoryStats, NewMemory, RemovedMemories } from '@signalbox/contracts';
import { path } from '../../lib/api.ts';
import { change, liveQuery, pageQuery, type Query } from '../../lib/queries.ts';
import type { MemorySearch } from './search.ts';

export const memoryStatsQuery = liveQuery<MemoryStats>('knowledge', '/memories/stats');

export function memoriesQuery({ query, page }: MemorySearch): Query<List<Memory>> {
  return pageQuery('knowledge', '/memories', { query, page });
}

export function addMemory(memory: NewMemory): Promise<Memory> {
  return change('knowledge', 'POST', '/memories', memory);
}

export function mergeDuplicates(): Promise<RemovedMemories> {
  return change('knowledge', 'POST', '/memories/optimize');
}

export async function deleteMemory(id: string): Promise<void> {
  await change('knowledge', 'DELETE', path`/memories/${id}`);
}

export async function deleteAllMemories(): Promise<void> {
  await change('knowledge', 'DELETE', '/memories');
}
