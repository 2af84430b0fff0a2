import type { CatchUp, Schedule } from '@signalbox/contracts';
import { formatSpan } from '../../lib/format.ts';

export const CATCH_UP_NAMES: Record<CatchUp, string> = {
  LATEST: 'Run the latest missed time',
  ALL: 'Run each missed time',
  NONE: 'Run no missed time',
};

type RetryPolicy = Pick<Schedule, 'maxRetries' | 'retryDelaySeconds' | 'retryBackoff'>;

export function describeRetries(policy: RetryPolicy): string {
  const { maxRetries, retryDelaySeconds, retryBackoff } = policy;
  if (maxRetries === 0) return 'No retry';

  const retries = maxRetries === 1 ? 'One retry' : `Up to ${maxRetries} retries`;
  if (retryDelaySeconds === 0) return `${retries}, at once`;

  const delay = formatSpan(retryDelaySeconds * 1000);
  if (maxRetries === 1) return `${retries}, after ${delay}`;
  return retryBackoff === 'FIXED'
    ? `${retries}, ${delay} apart`
    : `${retries}, after ${delay} and then twice as long each time`;
}

export function describeOverlap(allowConcurrent: boolean): string {
  return allowConcurrent ? 'Start another run' : 'Skip the due time';
}
