import { Text } from '@mantine/core';
import type { Retention } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount, plural } from '../../../lib/format.ts';
import { TextLink } from '../../../ui/link.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { TimeAgo } from '../../../ui/time.tsx';

/** What the last purge removed, and what it had to leave. */
export function LastPurge({ retention }: { retention: Retention }): ReactNode {
  if (retention.days === null) return null;
  if (!retention.lastPurge)
    return <Text c="dimmed">A purge runs every hour. None has run yet.</Text>;
  const { at, purged, held, awaitingStream, damaged } = retention.lastPurge;

  return (
    <>
      <Text c="dimmed">
        The last purge, <TimeAgo time={at} />, removed {plural(purged, 'session')}.
        {held > 0 && (
          <>
            {' '}
            <TextLink to="/sessions" search={{ held: 'true' }} underline="always">
              Legal holds
            </TextLink>{' '}
            kept {formatCount(held)}.
          </>
        )}
      </Text>
      {awaitingStream > 0 && (
        <Notice tone="waiting">
          It kept {plural(awaitingStream, 'expired session')} that a SIEM stream has yet to deliver.
          Mend the stream below, or pause it to let the purge go on.
        </Notice>
      )}
      {damaged > 0 && (
        <Notice tone="stopped">
          It kept {plural(damaged, 'expired session')} as evidence, because verification fails.
          Verify the ledger from the{' '}
          <TextLink to="/audit" underline="always">
            audit log
          </TextLink>
          .
        </Notice>
      )}
    </>
  );
}
