import { Stack, Text, Title } from '@mantine/core';
import type { SessionEvent } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { JsonBlock } from '../../../ui/code-block.tsx';
import { Disclosure } from '../../../ui/disclosure.tsx';
import { ScrollRegion } from '../../../ui/page.tsx';

interface InspectorProps {
  title: string;
  events: readonly SessionEvent[];
  children: ReactNode;
}

/** Details in words, over the ledger events that they come from. */
export function Inspector({ title, events, children }: InspectorProps): ReactNode {
  return (
    <ScrollRegion label="Inspector">
      <Stack p="md">
        <Title order={2} size="h3" lineClamp={2}>
          {title}
        </Title>
        {children}
        <div>
          <Text size="xs" c="dimmed" mb={4}>
            In the ledger
          </Text>
          {events.map((event) => (
            <Disclosure
              key={event.seq}
              summary={
                <code>
                  #{event.seq} {event.type}
                </code>
              }
            >
              <JsonBlock label="event" value={event} />
            </Disclosure>
          ))}
        </div>
      </Stack>
    </ScrollRegion>
  );
}
