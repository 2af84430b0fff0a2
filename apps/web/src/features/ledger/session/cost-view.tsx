import { Stack } from '@mantine/core';
import type { ModelTotals, Session } from '@signalbox/contracts';
import { IconCoin } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatCount, formatUsd, plural } from '../../../lib/format.ts';
import { DataTable, type Column } from '../../../ui/data-table.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { ScrollRegion } from '../../../ui/page.tsx';
import { Absent } from '../../../ui/status-badge.tsx';
import { useCan } from '../../access/index.ts';
import { isQuotation } from '../totals.ts';

function tokens(count: number | null): ReactNode {
  return count === null ? <Absent>Not reported</Absent> : formatCount(count);
}

const COLUMNS: Column<ModelTotals>[] = [
  { header: 'Model', kind: 'main', cell: ({ model }) => model },
  { header: 'Calls', kind: 'number', secondary: true, cell: ({ calls }) => formatCount(calls) },
  { header: 'Input', kind: 'number', cell: ({ inputTokens }) => tokens(inputTokens) },
  { header: 'Output', kind: 'number', cell: ({ outputTokens }) => tokens(outputTokens) },
  {
    header: 'Cost',
    kind: 'number',
    cell: ({ costUsd }) => (costUsd === null ? <Absent>Unpriced</Absent> : formatUsd(costUsd)),
  },
];

export function CostView({ session }: { session: Session }): ReactNode {
  const canSetPrices = useCan('models:manage');
  const { unpricedCalls, estimated } = session;
  const models = session.models.filter((totals) => !isQuotation(totals));

  if (models.length === 0) {
    return (
      <Empty icon={IconCoin} title="No costs recorded">
        Tokens and cost are listed here for each model that the session calls.
      </Empty>
    );
  }

  return (
    <ScrollRegion label="Cost">
      <DataTable
        label="Tokens and cost by model"
        columns={COLUMNS}
        rows={models}
        idOf={({ model }) => model}
      />
      <Stack gap="xs" p="var(--gutter)">
        {unpricedCalls > 0 && (
          <Notice
            tone="neutral"
            action={canSetPrices && <TextLink to="/prices">Set a price</TextLink>}
          >
            The cost leaves out {plural(unpricedCalls, 'call')} with no known price or token count.
          </Notice>
        )}
        {estimated && (
          <Notice tone="neutral">
            The figures include an estimate for a call that was cut short.
          </Notice>
        )}
      </Stack>
    </ScrollRegion>
  );
}
