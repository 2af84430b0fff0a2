import { SegmentedControl } from '@mantine/core';
import { PRIORITIES } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { optionsOfEnum, type Option } from '../../../lib/options.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { bindFilters } from '../../../ui/filters/bind-filters.ts';
import { ChoiceFilter } from '../../../ui/filters/choice-filter.tsx';
import { DayRangeFilter } from '../../../ui/filters/form-filter.tsx';
import { ToggleFilter } from '../../../ui/filters/toggle-filter.tsx';
import { Toolbar } from '../../../ui/page.tsx';
import { useCan } from '../../access/index.ts';
import { useWorkflowOptions } from '../../ledger/index.ts';
import {
  decidedStatusSchema,
  DEFAULT_PERIOD,
  VIEWS,
  type ApprovalSearch,
  type Period,
} from '../search.ts';
import { useGroups } from '../use-groups.ts';

const OUTCOMES = optionsOfEnum(decidedStatusSchema.options);

const PERIOD_OPTIONS: Option<Period>[] = [
  { value: '24h', label: '24 hours' },
  { value: '7d', label: '7 days' },
  { value: '30d', label: '30 days' },
  { value: '90d', label: '90 days' },
];

/** Clears the filters that belong to one view only. */
const VIEW_FILTERS: ApprovalSearch = {
  mine: undefined,
  status: undefined,
  from: undefined,
  to: undefined,
  period: undefined,
};

export interface ApprovalFiltersProps extends SearchProps<ApprovalSearch> {
  agents: Option[];
  tools: Option[];
}

export function ApprovalFilters(props: ApprovalFiltersProps): ReactNode {
  const { search, onSearch, agents, tools } = props;
  const filter = (change: ApprovalSearch): void =>
    onSearch({ ...change, id: undefined, page: undefined });
  const bind = bindFilters(search, filter);

  return (
    <Toolbar>
      <SegmentedControl
        size="xs"
        aria-label="View"
        data={optionsOfEnum(VIEWS)}
        value={search.view ?? 'pending'}
        onChange={(view) => filter({ view, ...VIEW_FILTERS })}
      />
      <ChoiceFilter label="Agent" options={agents} {...bind('agentId')} />
      {search.view === 'analytics' ? (
        <SegmentedControl
          size="xs"
          aria-label="Period"
          data={PERIOD_OPTIONS}
          value={search.period ?? DEFAULT_PERIOD}
          onChange={(period) => filter({ period })}
        />
      ) : (
        <ListFilters search={search} tools={tools} filter={filter} />
      )}
    </Toolbar>
  );
}

interface ListFiltersProps {
  search: ApprovalSearch;
  tools: Option[];
  filter: (change: ApprovalSearch) => void;
}

function ListFilters({ search, tools, filter }: ListFiltersProps): ReactNode {
  const groups = useGroups().options;
  const workflows = useWorkflowOptions();
  const canReview = useCan('approvals:review');
  const isDecided = search.view === 'decided';
  const bind = bindFilters(search, filter);

  return (
    <>
      <ChoiceFilter label="Workflow" options={workflows} {...bind('workflowId')} />
      <ChoiceFilter
        label="Priority"
        options={optionsOfEnum(PRIORITIES.toReversed())}
        {...bind('priority')}
      />
      <ChoiceFilter label="Tool" options={tools} {...bind('tool')} />
      <ChoiceFilter label="Group" options={groups} {...bind('groupId')} />
      {isDecided && (
        <>
          <ChoiceFilter label="Outcome" options={OUTCOMES} {...bind('status')} />
          <DayRangeFilter label="Date" value={search} onChange={filter} />
        </>
      )}
      <ToggleFilter
        label="Escalated"
        value={search.escalated !== undefined}
        onChange={(isOn) => filter({ escalated: isOn ? 'true' : undefined })}
      />
      {!isDecided && canReview && (
        <ToggleFilter
          label="Mine to decide"
          value={search.mine !== undefined}
          onChange={(isOn) => filter({ mine: isOn ? 'true' : undefined })}
        />
      )}
    </>
  );
}
