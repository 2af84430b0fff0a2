import { Button, Stack, Text } from '@mantine/core';
import type { SavedSiemStream, SiemStream } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { resourcesQuery } from '../../../lib/queries.ts';
import { NEW } from '../../../ui/editing.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Section } from '../../../ui/section.tsx';
import { SecretDialog } from '../../notifications/index.ts';
import { StreamCard } from './stream-card.tsx';
import { StreamForm } from './stream-form.tsx';

/** Progress changes too often to be announced on the live stream. */
const REFRESH_MS = 3000;

export function SiemSection(): ReactNode {
  const streams = useQuery({
    ...resourcesQuery<SiemStream>('/siem-streams'),
    refetchInterval: ({ state }) => (state.data?.length ? REFRESH_MS : false),
  });
  const [editing, setEditing] = useState<string>();
  const [saved, setSaved] = useState<SavedSiemStream>();
  const edited = streams.data?.find(({ id }) => id === editing);

  return (
    <Section
      title="SIEM streams"
      hint="Send every event of every session, and the audit log, to a webhook. After an outage a stream goes on where it stopped."
    >
      <Loaded query={streams}>
        {(all) => (
          <Stack gap="xs">
            {all.length === 0 && <Text c="dimmed">The ledger is streamed nowhere.</Text>}
            {all.map((stream) => (
              <StreamCard key={stream.id} stream={stream} onEdit={() => setEditing(stream.id)} />
            ))}
          </Stack>
        )}
      </Loaded>
      <Button variant="default" w="fit-content" onClick={() => setEditing(NEW)}>
        Add a stream
      </Button>
      {(edited ?? editing === NEW) && (
        <StreamForm
          stream={edited}
          onClose={() => setEditing(undefined)}
          onSaved={(stream) => {
            setEditing(undefined);
            setSaved(stream);
          }}
        />
      )}
      {saved?.secret && (
        <SecretDialog name={saved.name} secret={saved.secret} onClose={() => setSaved(undefined)} />
      )}
    </Section>
  );
}
