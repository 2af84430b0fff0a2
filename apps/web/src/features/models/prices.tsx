import type { Price } from '@signalbox/contracts';
import { IconCoin } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { deleteResource } from '../../lib/queries.ts';
import type { Column } from '../../ui/data-table.tsx';
import { DestroyButton } from '../../ui/destroy-button.tsx';
import { NEW, NewButton, OpenButton, type EditingProps } from '../../ui/editing.tsx';
import { Empty } from '../../ui/empty.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Page } from '../../ui/page.tsx';
import { ResourceTable } from '../../ui/resource-table.tsx';
import { Absent } from '../../ui/status-badge.tsx';
import { pricesQuery } from './api.ts';
import { PriceForm } from './price-form.tsx';

const rates = new Intl.NumberFormat('en', {
  style: 'currency',
  currency: 'USD',
  maximumFractionDigits: 6,
});

function rate(usd: number | null): ReactNode {
  return usd === null ? <Absent>As input</Absent> : rates.format(usd);
}

export function Prices({ editing, onEdit }: EditingProps): ReactNode {
  const prices = useQuery(pricesQuery);
  const edited = prices.data?.find((price) => price.id === editing);
  const create = (): void => onEdit(NEW);

  const columns: Column<Price>[] = [
    {
      header: 'Model',
      kind: 'main',
      cell: ({ id, model }) => <OpenButton onClick={() => onEdit(id)}>{model}</OpenButton>,
    },
    { header: 'Input', kind: 'number', cell: (price) => rate(price.inputPerMillion) },
    { header: 'Output', kind: 'number', cell: (price) => rate(price.outputPerMillion) },
    {
      header: 'Cache read',
      kind: 'number',
      secondary: true,
      cell: (price) => rate(price.cacheReadPerMillion),
    },
    {
      header: 'Cache write',
      kind: 'number',
      secondary: true,
      cell: (price) => rate(price.cacheWritePerMillion),
    },
    {
      header: 'Actions',
      kind: 'actions',
      cell: ({ id, model }) => (
        <DestroyButton
          inRow
          name={model}
          consequence="Later calls use the bundled price, or are unpriced if there is none."
          destroy={() => deleteResource('/prices', id)}
        />
      ),
    },
  ];

  return (
    <Page title="Prices" actions={<NewButton onClick={create}>New price</NewButton>}>
      <Notice banner tone="neutral">
        US dollars for a million tokens. A price applies to later calls; recorded costs never
        change.
      </Notice>
      <ResourceTable
        label="Prices"
        query={prices}
        columns={columns}
        onOpen={(price) => onEdit(price.id)}
        empty={
          <Empty
            icon={IconCoin}
            title="No prices of your own"
            action={<NewButton onClick={create}>Set a price</NewButton>}
          >
            Well-known models are priced from a bundled list. Set a price for a model that shows as
            unpriced, or when you pay a different rate.
          </Empty>
        }
      />
      {(edited ?? editing === NEW) && (
        <PriceForm key={editing} price={edited} onClose={() => onEdit(undefined)} />
      )}
    </Page>
  );
}
