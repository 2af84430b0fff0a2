import type { ReactNode } from 'react';
import { formatTime } from '../../lib/format.ts';
import { formatInZone, type TimeStyle } from './times.ts';

interface ZonedTimeProps {
  time: string;
  zone: string;
  format: TimeStyle;
}

/** As the clocks of a zone show it, with the reader's own time on hover. */
export function ZonedTime({ time, zone, format }: ZonedTimeProps): ReactNode {
  return (
    <time dateTime={time} title={formatTime(time)}>
      {formatInZone(time, zone, format)}
    </time>
  );
}
