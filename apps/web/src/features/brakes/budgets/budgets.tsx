import type { Budget } from '@signalbox/contracts';
import { IconWallet } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Option } from '../../../lib/options.ts';
import { NEW, NewButton, type EditingProps } from '../../../ui/editing.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { Page } from '../../../ui/page.tsx';
import { ResourceTable } from '../../../ui/resource-table.tsx';
import { useCan } from '../../access/index.ts';
import { budgetsQuery } from '../api.ts';
import { budgetColumns } from './budget-columns.tsx';
import { BudgetForm } from './budget-form.tsx';

export function Budgets({
  editing,
  onEdit,
  agents,
}: EditingProps & { agents: Option[] }): ReactNode {
  const budgets = useQuery(budgetsQuery);
  const canManage = useCan('budgets:manage');
  const edited = budgets.data?.find((budget) => budget.id === editing);
  const create = (): void => onEdit(NEW);
  const edit = canManage ? (budget: Budget): void => onEdit(budget.id) : undefined;

  return (
    <Page title="Budgets" actions={canManage && <NewButton onClick={create}>New budget</NewButton>}>
      <ResourceTable
        label="Budgets"
        query={budgets}
        columns={budgetColumns(edit)}
        onOpen={edit}
        empty={
          <Empty
            icon={IconWallet}
            title="No budgets yet"
            action={canManage && <NewButton onClick={create}>Create a budget</NewButton>}
          >
            A budget caps what an agent, a group’s agents or the whole organisation spend in a day
            or a month. It warns first, and stops runs once it is used up.
          </Empty>
        }
      />
      {canManage && (edited ?? editing === NEW) && (
        <BudgetForm
          key={editing}
          budget={edited}
          agents={agents}
          onClose={() => onEdit(undefined)}
        />
      )}
    </Page>
  );
}
