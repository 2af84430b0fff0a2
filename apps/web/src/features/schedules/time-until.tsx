import type { ReactNode } from 'react';
import { formatTime } from '../../lib/format.ts';
import { useNow } from '../../lib/use-now.ts';
import { formatUntil } from './times.ts';

export function TimeUntil({ time }: { time: string }): ReactNode {
  const now = useNow();

  return (
    <time dateTime={time} title={formatTime(time)}>
      {formatUntil(time, now)}
    </time>
  );
}
