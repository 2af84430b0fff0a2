import { Group, Stack, Text } from '@mantine/core';
import type { Budget } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { humanize, plural } from '../../../lib/format.ts';
import { deleteResource } from '../../../lib/queries.ts';
import type { Column } from '../../../ui/data-table.tsx';
import { DestroyButton } from '../../../ui/destroy-button.tsx';
import { OpenButton } from '../../../ui/editing.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { TimeUntil } from '../../../ui/time.tsx';
import { BudgetMeter } from './budget-meter.tsx';
import { BUDGET_LOOKS, describeScope, describeUse } from './wording.ts';

type Edit = (budget: Budget) => void;

const ACTIONS: Column<Budget> = {
  header: 'Actions',
  kind: 'actions',
  cell: (budget) => (
    <DestroyButton
      inRow
      name={`${describeScope(budget)} (${budget.period.toLowerCase()})`}
      consequence="It no longer limits any run."
      destroy={() => deleteResource('/budgets', budget.id)}
    />
  ),
};

/** Without `edit`, the table is only for reading. */
export function budgetColumns(edit: Edit | undefined): Column<Budget>[] {
  return [
    { header: 'Budget', kind: 'wrap', cell: (budget) => <Name budget={budget} edit={edit} /> },
    { header: 'Period', secondary: true, cell: ({ period }) => humanize(period) },
    {
      header: 'Status',
      secondary: true,
      cell: ({ status }) => <StatusBadge {...BUDGET_LOOKS[status]} />,
    },
    { header: 'Used', kind: 'main', secondary: true, cell: (budget) => <Use budget={budget} /> },
    { header: 'Resets', secondary: true, cell: ({ resetsAt }) => <TimeUntil time={resetsAt} /> },
    ...(edit ? [ACTIONS] : []),
  ];
}

function Name({ budget, edit }: { budget: Budget; edit: Edit | undefined }): ReactNode {
  const name = describeScope(budget);

  return (
    <>
      <Text fw={500} style={{ overflowWrap: 'anywhere' }}>
        {edit ? <OpenButton onClick={() => edit(budget)}>{name}</OpenButton> : name}
      </Text>
      <Text size="xs" c="dimmed">
        {budget.scope === 'ORGANISATION' ? 'Every agent' : humanize(budget.scope)}
      </Text>
      {/* What the columns that a phone leaves out would say. */}
      <Stack gap={4} mt={4} hiddenFrom="sm">
        <Group gap="xs">
          <StatusBadge {...BUDGET_LOOKS[budget.status]} />
          <Text size="xs" c="dimmed">
            {humanize(budget.period)}, resets <TimeUntil time={budget.resetsAt} />
          </Text>
        </Group>
        <Use budget={budget} />
      </Stack>
    </>
  );
}

function Use({ budget }: { budget: Budget }): ReactNode {
  const { unpricedCalls, limitUsd } = budget;

  return (
    <Stack gap={0} pr={{ sm: 'xl' }} style={{ whiteSpace: 'normal' }}>
      <BudgetMeter budget={budget} />
      <Text size="xs" c="dimmed">
        {describeUse(budget)}
      </Text>
      {unpricedCalls > 0 && limitUsd !== null && (
        <Text size="xs" c="var(--waiting)">
          The dollars leave out {plural(unpricedCalls, 'unpriced call')}.
        </Text>
      )}
    </Stack>
  );
}
