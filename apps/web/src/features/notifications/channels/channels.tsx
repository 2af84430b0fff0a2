import { Stack, Text } from '@mantine/core';
import type { NotificationChannel, SavedChannel } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { optionsByName } from '../../../lib/options.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { NEW } from '../../../ui/editing.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { ScrollRegion } from '../../../ui/page.tsx';
import { groupsQuery } from '../../access/index.ts';
import { channelsQuery } from '../api.ts';
import { NO_GROUP } from '../looks.ts';
import type { NotificationSearch } from '../search.ts';
import { ChannelForm } from './form/channel-form.tsx';
import { GroupChannels } from './group-channels.tsx';
import { SecretDialog } from './secret-dialog.tsx';

export function Channels({ search, onSearch }: SearchProps<NotificationSearch>): ReactNode {
  const channels = useQuery(channelsQuery);
  const groups = useQuery(groupsQuery);
  const [saved, setSaved] = useState<SavedChannel | null>(null);
  const edited = channels.data?.find((channel) => channel.id === search.edit);

  function closeForm(): void {
    onSearch({ edit: undefined, groupId: undefined });
  }

  function renderGroup(all: NotificationChannel[], id: string | null, name: string): ReactNode {
    return (
      <GroupChannels
        key={id}
        groupId={id}
        name={name}
        channels={all.filter((channel) => channel.groupId === id)}
        onAdd={() => onSearch({ edit: NEW, groupId: id ?? undefined })}
        onEdit={(edit) => onSearch({ edit })}
      />
    );
  }

  function renderGroups(all: NotificationChannel[]): ReactNode {
    return (
      <Loaded query={groups}>
        {(named) => (
          <Stack gap="xl">
            <Text c="dimmed">
              A group hears of the requests that it reviews, and of alerts about its agents, through
              the channels listed here. Add email, Slack or a webhook to reach people who do not
              have Signalbox open.
            </Text>
            {renderGroup(all, null, NO_GROUP)}
            {named.map(({ id, name }) => renderGroup(all, id, name))}
          </Stack>
        )}
      </Loaded>
    );
  }

  return (
    <>
      <ScrollRegion label="Channels by group" prose>
        <Loaded query={channels}>{renderGroups}</Loaded>
      </ScrollRegion>
      {(edited ?? search.edit === NEW) && (
        <ChannelForm
          key={search.edit}
          channel={edited}
          groupId={search.groupId}
          groups={optionsByName(groups.data)}
          onClose={closeForm}
          onSaved={(channel) => {
            closeForm();
            setSaved(channel);
          }}
        />
      )}
      {/* Only once the form has gone, which would otherwise take the focus back from it. */}
      {saved?.secret && search.edit === undefined && (
        <SecretDialog name={saved.name} secret={saved.secret} onClose={() => setSaved(null)} />
      )}
    </>
  );
}
