import { Box } from '@mantine/core';
import type { Budget } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { humanize } from '../../../lib/format.ts';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import {
  BUDGET_LOOKS,
  BudgetMeter,
  budgetsQuery,
  describeScope,
  describeUse,
} from '../../brakes/index.ts';
import { MOST_SHOWN } from '../api.ts';
import { Panel } from '../panel.tsx';
import { RowLabel, Rows } from './rows.tsx';

export function BudgetsPanel(): ReactNode {
  const budgets = useQuery(budgetsQuery);
  const strained = (budgets.data ?? [])
    .filter(({ status }) => status !== 'OK')
    .toSorted((one, other) => other.usedPercent - one.usedPercent);

  return (
    <Panel
      title="Budgets near their limit"
      count={strained.length}
      tone={strained[0] && BUDGET_LOOKS[strained[0].status].tone}
      actions={<TextLink to="/budgets">Open budgets</TextLink>}
    >
      <Loaded query={budgets}>
        {(all) => (
          <Rows
            items={strained.slice(0, MOST_SHOWN)}
            allClear={all.length > 0 ? 'Every budget has room.' : 'No budget is set.'}
          >
            {(budget) => <StrainedBudget budget={budget} />}
          </Rows>
        )}
      </Loaded>
    </Panel>
  );
}

function StrainedBudget({ budget }: { budget: Budget }): ReactNode {
  return (
    <>
      <RowLabel
        name={describeScope(budget)}
        detail={`${humanize(budget.period)} · ${describeUse(budget)}`}
      />
      <StatusBadge {...BUDGET_LOOKS[budget.status]} />
      <Box w={160} visibleFrom="xs">
        <BudgetMeter budget={budget} />
      </Box>
    </>
  );
}
