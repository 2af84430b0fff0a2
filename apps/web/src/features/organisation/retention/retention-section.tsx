import { Button, Group, Stack, Text } from '@mantine/core';
import { DEFAULT_RETENTION_DAYS, type Retention } from '@signalbox/contracts';
import { useDisclosure } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { liveQuery } from '../../../lib/queries.ts';
import { Loaded } from '../../../ui/loaded.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Section } from '../../../ui/section.tsx';
import { LastPurge } from './last-purge.tsx';
import { PeriodDialog } from './period-dialog.tsx';

const retentionQuery = liveQuery<Retention>('resources', '/retention');

export function RetentionSection(): ReactNode {
  const query = useQuery(retentionQuery);
  const [isOpen, { open, close }] = useDisclosure();

  return (
    <Section
      title="Retention"
      hint="A purge removes a session’s content for good. It spares live sessions, legal holds, the audit log and spend."
    >
      <Loaded query={query}>
        {(retention) => (
          <Stack gap="xs">
            <Group>
              <Text fw={500}>{describePeriod(retention)}</Text>
              <Button variant="default" onClick={open}>
                {retention.undecided ? 'Choose a period' : 'Change the period'}
              </Button>
            </Group>
            {retention.undecided && (
              <Notice tone="waiting">
                This install had sessions before it was upgraded, so nothing is purged until you
                choose. A new install keeps sessions for {DEFAULT_RETENTION_DAYS} days.
              </Notice>
            )}
            <LastPurge retention={retention} />
            {isOpen && <PeriodDialog retention={retention} onClose={close} />}
          </Stack>
        )}
      </Loaded>
    </Section>
  );
}

function describePeriod({ days }: Retention): string {
  if (days === null) return 'Sessions are kept for ever.';
  return `Sessions are purged ${plural(days, 'day')} after their last event.`;
}
