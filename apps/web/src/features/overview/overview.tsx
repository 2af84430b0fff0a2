import type { ReactNode } from 'react';
import type { SearchProps } from '../../lib/search-params.ts';
import { Page, ScrollRegion } from '../../ui/page.tsx';
import { useMe } from '../access/index.ts';
import { StopButton } from '../brakes/index.ts';
import { ApprovalsPanel } from './attention/approvals-panel.tsx';
import { BudgetsPanel } from './attention/budgets-panel.tsx';
import { RunningPanel } from './attention/running-panel.tsx';
import { SchedulesPanel } from './attention/schedules-panel.tsx';
import { FirstSteps } from './first-steps.tsx';
import classes from './overview.module.css';
import type { OverviewSearch } from './search.ts';
import { Usage } from './usage/usage.tsx';

/** What needs attention now, and what has been run and spent. Needs `sessions:read`. */
export function Overview(view: SearchProps<OverviewSearch>): ReactNode {
  const can = new Set(useMe().permissions);

  return (
    <Page title="Overview" actions={<StopButton />}>
      <ScrollRegion label="Attention and usage">
        <div className={classes.overview}>
          {can.has('agents:manage') && can.has('models:manage') && <FirstSteps />}
          <div className={classes.attention}>
            {can.has('approvals:read') && <ApprovalsPanel />}
            <RunningPanel {...view} />
            {can.has('schedules:read') && <SchedulesPanel />}
            {can.has('budgets:read') && <BudgetsPanel />}
          </div>
          {can.has('sessions:read:all') && <Usage {...view} />}
        </div>
      </ScrollRegion>
    </Page>
  );
}
