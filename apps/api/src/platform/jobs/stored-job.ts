import type { Job as FetchedJob } from 'pg-boss';
import { currentActivity } from '../activity.ts';

/** The handler's data, and beside it the request that led to the job. */
export interface StoredData {
  _requestId?: string;
}

/** pg-boss's group is the job's lane. */
export type Job = Pick<FetchedJob<StoredData>, 'id' | 'name' | 'data' | 'retryCount' | 'groupId'>;

export function withRequestId(data: object): StoredData {
  return { ...data, _requestId: currentActivity()?.requestId };
}
