import { SegmentedControl } from '@mantine/core';
import { PRIORITIES } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { optionsOfEnum, type Option } from '../../../lib/options.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { ChoiceFilter } from '../../../ui/filters/choice-filter.tsx';
import { DayRangeFilter } from '../../../ui/filters/form-filter.tsx';
import { Toolbar } from '../../../ui/page.tsx';
import { decidedStatusSchema, type ApprovalSearch } from '../search.ts';

const VIEWS = optionsOfEnum(['pending', 'decided'] as const);
const OUTCOMES = optionsOfEnum(decidedStatusSchema.options);

export function ApprovalFilters(
  props: SearchProps<ApprovalSearch> & { agents: Option[] },
): ReactNode {
  const { search, onSearch, agents } = props;
  const filter = (change: ApprovalSearch): void =>
    onSearch({ ...change, id: undefined, page: undefined });

  return (
    <Toolbar>
      <SegmentedControl
        size="xs"
        aria-label="Requests to show"
        data={VIEWS}
        value={search.view ?? 'pending'}
        onChange={(view) => filter({ view, status: undefined, from: undefined, to: undefined })}
      />
      <ChoiceFilter
        label="Agent"
        options={agents}
        value={search.agentId}
        onChange={(agentId) => filter({ agentId })}
      />
      <ChoiceFilter
        label="Priority"
        options={optionsOfEnum(PRIORITIES.toReversed())}
        value={search.priority}
        onChange={(priority) => filter({ priority })}
      />
      {search.view === 'decided' && (
        <>
          <ChoiceFilter
            label="Outcome"
            options={OUTCOMES}
            value={search.status}
            onChange={(status) => filter({ status })}
          />
          <DayRangeFilter label="Date" value={search} onChange={filter} />
        </>
      )}
    </Toolbar>
  );
}
