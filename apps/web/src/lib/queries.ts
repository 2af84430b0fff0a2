import { LIMITS, type List, type LiveTopic } from '@signalbox/contracts';
import { keepPreviousData, type UseQueryOptions } from '@tanstack/react-query';
import { request, requestAll, type Method, type QueryParams } from './api.ts';
import { queryClient } from './query-client.ts';

export const PAGE_SIZE = 50;

export type Query<Data> = UseQueryOptions<Data>;

/** A read that is repeated whenever the live stream reports a change to its topic. */
export function liveQuery<Data>(
  topic: LiveTopic,
  route: string,
  params?: QueryParams,
): Query<Data> {
  return {
    queryKey: [topic, route, params],
    queryFn: () => request<Data>('GET', route, { params }),
  };
}

/** One page of a long list. Pages count from 1 here and in the address bar, from 0 in the API. */
export function pageQuery<Item>(
  topic: LiveTopic,
  route: string,
  { page = 1, ...filters }: QueryParams & { page?: number },
): Query<List<Item>> {
  return {
    ...liveQuery<List<Item>>(topic, route, { ...filters, page: page - 1, size: PAGE_SIZE }),
    placeholderData: keepPreviousData,
  };
}

/** One page of a list that is loaded whole, in the shape that the API would give it. */
export function pageOf<Item>(items: readonly Item[], page = 1): List<Item> {
  const totalPages = Math.ceil(items.length / PAGE_SIZE);
  return {
    content: items.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
    totalElements: items.length,
    totalPages,
    totalIsLowerBound: false,
    nextCursor: page < totalPages ? String(page + 1) : null,
  };
}

/** Everything of one kind that an administrator configured: tables and pickers share it. */
export function resourcesQuery<Item>(route: string): Query<Item[]> {
  return {
    queryKey: ['resources', route],
    queryFn: () => requestAll<Item>(route, LIMITS.pageSize),
  };
}

/** Sends a change, and resolves once what is on screen reflects it. */
export async function change<Answer>(
  topic: LiveTopic,
  method: Method,
  route: string,
  body?: unknown,
): Promise<Answer> {
  const answer = await request<Answer>(method, route, { body });
  await queryClient.invalidateQueries({ queryKey: [topic] });
  return answer;
}

export async function deleteResource(route: string, id: string): Promise<void> {
  await change('resources', 'DELETE', `${route}/${encodeURIComponent(id)}`);
}
