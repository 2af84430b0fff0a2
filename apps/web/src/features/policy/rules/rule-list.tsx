import { Button, Group, Switch, Text } from '@mantine/core';
import type { Rule } from '@signalbox/contracts';
import { IconFilterOff } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { SearchProps } from '../../../lib/search-params.ts';
import { byId, DataTable, type Column } from '../../../ui/data-table.tsx';
import { SidePanel } from '../../../ui/dialog.tsx';
import { NewButton } from '../../../ui/editing.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { ChoiceFilter } from '../../../ui/filters/choice-filter.tsx';
import { SearchBox } from '../../../ui/filters/search-box.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { notify } from '../../../ui/notify.ts';
import { Page, ScrollRegion, Toolbar } from '../../../ui/page.tsx';
import { Absent, StatusBadge } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { useCan } from '../../access/index.ts';
import type { RuleListSearch } from '../search.ts';
import { rulesQuery, updateRule } from './api.ts';
import { ACTION_LOOKS, ACTION_OPTIONS } from './looks.ts';
import { NoRules } from './no-rules.tsx';
import { TryPanel } from './try/try-panel.tsx';

const COLUMNS: Column<Rule>[] = [
  {
    header: 'Name',
    kind: 'wrap',
    cell: ({ id, name }) => (
      <TextLink
        to="/rules/$id"
        params={{ id }}
        fw={500}
        display="block"
        miw={{ lg: 240 }}
        style={{ overflowWrap: 'anywhere' }}
      >
        {name}
      </TextLink>
    ),
  },
  { header: 'Action', cell: ({ action }) => <StatusBadge {...ACTION_LOOKS[action]} /> },
  {
    header: 'Tools',
    secondary: true,
    cell: ({ tools }) => (
      <Text maw={200} truncate title={tools.join(', ')}>
        {tools.includes('*') ? 'All' : <code>{tools.join(', ')}</code>}
      </Text>
    ),
  },
  {
    header: 'Condition',
    kind: 'main',
    secondary: true,
    cell: ({ when }) => (when ? <code title={when}>{when}</code> : <Absent>Always</Absent>),
  },
  { header: 'Version', kind: 'number', secondary: true, cell: ({ version }) => version },
  { header: 'Changed', secondary: true, cell: ({ updatedAt }) => <TimeAgo time={updatedAt} /> },
];

export function RuleList({ search, onSearch }: SearchProps<RuleListSearch>): ReactNode {
  const query = useQuery(rulesQuery);
  const canManage = useCan('rules:manage');
  const navigate = useNavigate();
  const hasRules = Boolean(query.data?.length);

  const actions = (
    <>
      {hasRules && (
        <Button variant="default" onClick={() => onSearch({ panel: 'try' })}>
          Try a call
        </Button>
      )}
      {canManage && (
        <NewButton onClick={() => void navigate({ to: '/rules/new' })}>New rule</NewButton>
      )}
    </>
  );

  return (
    <Page title="Rules" actions={actions}>
      {hasRules && (
        <Toolbar>
          <SearchBox
            label="Search names, tools and conditions"
            value={search.q}
            onChange={(q) => onSearch({ q }, { replace: true })}
          />
          <ChoiceFilter
            label="Action"
            options={ACTION_OPTIONS}
            value={search.action}
            onChange={(action) => onSearch({ action })}
          />
        </Toolbar>
      )}
      <ScrollRegion label="Rules list">
        <Loaded query={query}>
          {(rules) =>
            hasRules ? (
              <RuleTable rules={rules.filter((rule) => isWanted(rule, search))} />
            ) : (
              <NoRules />
            )
          }
        </Loaded>
      </ScrollRegion>
      {search.panel === 'try' && (
        <SidePanel title="Try a call" onClose={() => onSearch({ panel: undefined })}>
          <TryPanel />
        </SidePanel>
      )}
    </Page>
  );
}

function isWanted(rule: Rule, { q = '', action = rule.action }: RuleListSearch): boolean {
  const text = [rule.name, ...rule.tools, rule.when].join('\n').toLowerCase();
  return rule.action === action && text.includes(q.toLowerCase());
}

function RuleTable({ rules }: { rules: Rule[] }): ReactNode {
  const canManage = useCan('rules:manage');
  const navigate = useNavigate();
  const toggle = useMutation({
    mutationFn: ({ id, enabled }: Rule) => updateRule(id, { enabled: !enabled }),
    onSuccess: ({ name, enabled }) => notify(`Turned ${name} ${enabled ? 'on' : 'off'}`),
  });

  function renderState(rule: Rule): ReactNode {
    const state = rule.enabled ? 'On' : <Absent>Off</Absent>;
    if (!canManage) return state;

    return (
      // A click on the switch must not also open the row.
      <Group onClick={(event) => event.stopPropagation()}>
        <Switch
          size="xs"
          label={state}
          aria-label={`${rule.name} is on`}
          checked={rule.enabled}
          onChange={() => toggle.mutate(rule)}
        />
      </Group>
    );
  }

  if (rules.length === 0) {
    return (
      <Empty icon={IconFilterOff} title="No rule matches">
        Change the search, or clear the filter.
      </Empty>
    );
  }

  return (
    <>
      {toggle.error && (
        <Notice tone="stopped" banner announce="alert">
          {toggle.error.message}
        </Notice>
      )}
      <DataTable
        label="Rules"
        columns={[...COLUMNS, { header: 'State', cell: renderState }]}
        rows={rules}
        idOf={byId}
        onOpen={({ id }) => void navigate({ to: '/rules/$id', params: { id } })}
      />
    </>
  );
}
