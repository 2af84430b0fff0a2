import { Text } from '@mantine/core';
import type { SchedulePreview } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { TimeUntil } from '../../../../ui/time.tsx';
import { ZonedTime } from '../../zoned-time.tsx';
import classes from './timing.module.css';

interface TimingPreviewProps {
  preview: SchedulePreview | undefined;
  /** Why there is none. */
  problem: string | undefined;
}

/** The expression in words, and when it would fire next. */
export function TimingPreview({ preview, problem }: TimingPreviewProps): ReactNode {
  return (
    <section className={classes.preview} aria-label="Preview">
      <Text component="output" fw={preview && 600} c={preview ? undefined : 'dimmed'}>
        {preview?.description ?? problem}
      </Text>
      {preview && (
        <>
          <Text size="xs" c="dimmed">
            Next runs, in {preview.timezone}
          </Text>
          <ol className={classes.times}>
            {preview.next.map((time) => (
              <li key={time}>
                <ZonedTime time={time} zone={preview.timezone} format="date" />
                <ZonedTime time={time} zone={preview.timezone} format="zonedClock" />
                <TimeUntil time={time} />
              </li>
            ))}
          </ol>
        </>
      )}
    </section>
  );
}
