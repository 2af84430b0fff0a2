import { Text } from '@mantine/core';
import type { Tombstone } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { path } from '../../../lib/api.ts';
import { formatCount, formatTime, plural } from '../../../lib/format.ts';
import { liveQuery } from '../../../lib/queries.ts';
import { CopyableId } from '../../../ui/copy-button.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Page, ScrollRegion } from '../../../ui/page.tsx';

/** Where a link to a purged session leads. */
export function PurgedSession({ id }: { id: string }): ReactNode {
  const query = useQuery(liveQuery<Tombstone>('resources', path`/sessions/${id}/tombstone`));

  return (
    <Page title="Purged session" parent={<TextLink to="/sessions">Sessions</TextLink>}>
      <ScrollRegion label="What the purge left" prose>
        <Loaded query={query}>{(tombstone) => <TombstoneFacts tombstone={tombstone} />}</Loaded>
      </ScrollRegion>
    </Page>
  );
}

function TombstoneFacts({ tombstone }: { tombstone: Tombstone }): ReactNode {
  return (
    <>
      <Text>
        This session’s content was removed, because sessions were kept for{' '}
        {plural(tombstone.retentionDays, 'day')}. The ledger keeps this signed record in its place.
        An export with the same last hash is a complete copy.
      </Text>
      <Facts>
        <Fact label="Session">
          <CopyableId label="session id" text={tombstone.sessionId} />
        </Fact>
        <Fact label="Agent">{tombstone.agentId}</Fact>
        <Fact label="Started">{formatTime(tombstone.startedAt)}</Fact>
        <Fact label="Last event">{formatTime(tombstone.lastEventAt)}</Fact>
        <Fact label="Purged">{formatTime(tombstone.purgedAt)}</Fact>
        <Fact label="Events">{formatCount(tombstone.seq)}</Fact>
        <Fact label="Last hash">
          <CopyableId label="hash" text={tombstone.hash} />
        </Fact>
      </Facts>
    </>
  );
}
