import type { ReactNode } from 'react';
import type { SearchProps } from '../../lib/search-params.ts';
import { NEW, NewButton } from '../../ui/editing.tsx';
import { Page } from '../../ui/page.tsx';
import { ViewTabs } from '../../ui/view-tabs.tsx';
import { Channels } from './channels/channels.tsx';
import { Deliveries } from './deliveries/deliveries.tsx';
import type { NotificationSearch } from './search.ts';

const TABS = [
  { value: 'channels', label: 'Channels' },
  { value: 'deliveries', label: 'Deliveries' },
] as const;

export function NotificationSettings(props: SearchProps<NotificationSearch>): ReactNode {
  const { search, onSearch } = props;
  const { tab = 'channels' } = search;
  const create = (): void => onSearch({ tab: undefined, edit: NEW });

  return (
    <Page title="Notifications" actions={<NewButton onClick={create}>New channel</NewButton>}>
      <ViewTabs
        label="Notifications"
        tabs={TABS}
        value={tab}
        onChange={(chosen) => onSearch({ tab: chosen === 'channels' ? undefined : chosen })}
      >
        {tab === 'channels' ? <Channels {...props} /> : <Deliveries {...props} />}
      </ViewTabs>
    </Page>
  );
}
