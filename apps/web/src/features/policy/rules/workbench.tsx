import type { ReactNode } from 'react';
import type { Option } from '../../../lib/options.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { ScrollRegion } from '../../../ui/page.tsx';
import { useIsWide } from '../../../ui/split-view.tsx';
import { ViewTabs } from '../../../ui/view-tabs.tsx';
import type { RuleSearch } from '../search.ts';
import classes from './workbench.module.css';

type Tab = NonNullable<RuleSearch['tab']>;

const TABS: Option<Tab>[] = [
  { value: 'rule', label: 'Rule' },
  { value: 'try', label: 'Try it' },
  { value: 'backtest', label: 'Backtest' },
  { value: 'history', label: 'History' },
];

interface WorkbenchProps extends SearchProps<RuleSearch> {
  rule: ReactNode;
  trial: ReactNode;
  backtest: ReactNode;
  history: ReactNode;
}

/** The rule beside the tabs that test it. On a narrow screen it is the first of those tabs. */
export function Workbench(props: WorkbenchProps): ReactNode {
  const { rule, trial, backtest, history, search, onSearch } = props;
  const isWide = useIsWide();
  const tabs = TABS.filter(
    ({ value }) => (value !== 'rule' || !isWide) && (value !== 'history' || history !== undefined),
  );
  const tab = tabs.find(({ value }) => value === search.tab)?.value ?? (isWide ? 'try' : 'rule');

  return (
    <div className={classes.workbench}>
      {isWide && <Pane label="Rule">{rule}</Pane>}
      <div className={classes.tests}>
        <ViewTabs
          label="Views of the rule"
          tabs={tabs}
          value={tab}
          onChange={(chosen) => onSearch({ tab: chosen }, { replace: true })}
        >
          {tab === 'rule' && <Pane label="Rule">{rule}</Pane>}
          {/* These two stay mounted, so that a look at another tab costs no input or result. */}
          <Pane label="Trial" hidden={tab !== 'try'}>
            {trial}
          </Pane>
          <Pane label="Replay of past calls" hidden={tab !== 'backtest'}>
            {backtest}
          </Pane>
          {tab === 'history' && <Pane label="Versions">{history}</Pane>}
        </ViewTabs>
      </div>
    </div>
  );
}

function Pane(props: { label: string; hidden?: boolean; children: ReactNode }): ReactNode {
  return (
    <div className={classes.pane} hidden={props.hidden}>
      <ScrollRegion label={props.label} prose>
        {props.children}
      </ScrollRegion>
    </div>
  );
}
