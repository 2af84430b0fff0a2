import { Button } from '@mantine/core';
import { DELIVERY_STATUSES } from '@signalbox/contracts';
import { IconSend, IconX } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { optionsByName, optionsOfEnum } from '../../../lib/options.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { byId, DataTable } from '../../../ui/data-table.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { ChoiceFilter } from '../../../ui/filters/choice-filter.tsx';
import { Toolbar } from '../../../ui/page.tsx';
import { PagedList } from '../../../ui/paged-list.tsx';
import { channelsQuery, deliveriesQuery } from '../api.ts';
import type { NotificationSearch } from '../search.ts';
import { DELIVERY_COLUMNS } from './delivery-columns.tsx';

export function Deliveries({ search, onSearch }: SearchProps<NotificationSearch>): ReactNode {
  const { channelId, subjectId, status, page } = search;
  const deliveries = useQuery(deliveriesQuery(search));
  const channels = optionsByName(useQuery(channelsQuery).data);
  const filter = (change: NotificationSearch): void => onSearch({ ...change, page: undefined });
  const isFiltered = (channelId ?? subjectId ?? status) !== undefined;

  return (
    <>
      <Toolbar>
        <ChoiceFilter
          label="Channel"
          options={channels}
          value={channelId}
          onChange={(value) => filter({ channelId: value })}
        />
        <ChoiceFilter
          label="Outcome"
          options={optionsOfEnum(DELIVERY_STATUSES)}
          value={status}
          onChange={(value) => filter({ status: value })}
        />
        {subjectId && (
          <Button
            variant="light"
            aria-label="One request only: show all"
            rightSection={<IconX size={13} aria-hidden />}
            onClick={() => filter({ subjectId: undefined })}
          >
            One request only
          </Button>
        )}
      </Toolbar>
      <PagedList
        label="Deliveries list"
        query={deliveries}
        idOf={byId}
        page={page}
        onPage={(turned) => onSearch({ page: turned })}
        empty={
          <Empty icon={IconSend} title={isFiltered ? 'No delivery matches' : 'Nothing sent yet'}>
            Each email, Slack message and webhook about a request is listed here with its outcome.
            One that fails is tried again, with longer pauses each time.
          </Empty>
        }
      >
        {(rows) => (
          <DataTable label="Deliveries" columns={DELIVERY_COLUMNS} rows={rows} idOf={byId} />
        )}
      </PagedList>
    </>
  );
}
