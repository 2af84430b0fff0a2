import type { ReactNode } from 'react';
import { formatAgo, formatDuration, formatTime, formatUntil } from '../lib/format.ts';
import { useNow } from '../lib/use-now.ts';

export function TimeAgo({ time }: { time: string }): ReactNode {
  const now = useNow(10_000);

  return (
    <time dateTime={time} title={formatTime(time)}>
      {formatAgo(time, now)}
    </time>
  );
}

/** A moment to come, such as "in 4h 12m". */
export function TimeUntil({ time }: { time: string }): ReactNode {
  const now = useNow();

  return (
    <time dateTime={time} title={formatTime(time)} style={{ whiteSpace: 'nowrap' }}>
      {formatUntil(time, now)}
    </time>
  );
}

/** The time between two moments. Without an end, it keeps counting. */
export function Elapsed({ from, to }: { from: string; to?: string | null }): ReactNode {
  if (!to) return <Stopwatch from={from} />;
  return <time>{formatDuration(Date.parse(to) - Date.parse(from))}</time>;
}

function Stopwatch({ from }: { from: string }): ReactNode {
  const seconds = Math.floor((useNow() - Date.parse(from)) / 1000);

  return (
    <time title={`Since ${formatTime(from)}`}>
      {seconds < 1 ? '0s' : formatDuration(seconds * 1000)}
    </time>
  );
}
