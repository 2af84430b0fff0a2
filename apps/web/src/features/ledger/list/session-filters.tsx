import { TextInput } from '@mantine/core';
import { SESSION_ORIGINS, SESSION_STATUSES, workflowAsAgentId } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { optionsByName, type Option } from '../../../lib/options.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { bindFilters } from '../../../ui/filters/bind-filters.ts';
import { ChoiceFilter } from '../../../ui/filters/choice-filter.tsx';
import { DayRangeFilter, FormFilter } from '../../../ui/filters/form-filter.tsx';
import { SearchBox } from '../../../ui/filters/search-box.tsx';
import { Toolbar } from '../../../ui/page.tsx';
import { userNamesQuery } from '../../access/index.ts';
import type { SessionListSearch } from '../search.ts';
import { ORIGIN_NAMES, SESSION_LOOKS } from '../statuses.tsx';
import { useWorkflowOptions } from '../workflows.tsx';

const STATUSES = SESSION_STATUSES.map((value) => ({ value, label: SESSION_LOOKS[value].label }));
const ORIGINS = SESSION_ORIGINS.map((value) => ({ value, label: ORIGIN_NAMES[value] }));
const HOLDS = [
  { value: 'true', label: 'On hold' },
  { value: 'false', label: 'Not on hold' },
] as const;

export interface FilterChoices {
  agents: Option[];
  tools: Option[];
}

export function SessionFilters(props: SearchProps<SessionListSearch> & FilterChoices): ReactNode {
  const { search, onSearch, agents, tools } = props;
  const users = optionsByName(useQuery(userNamesQuery).data);
  const workflows = useWorkflowOptions().map(({ value, label }) => ({
    value: workflowAsAgentId(value),
    label: `${label} (workflow)`,
  }));
  const filter = (change: SessionListSearch): void => onSearch({ ...change, page: undefined });
  const bind = bindFilters(search, filter);

  return (
    <Toolbar>
      <SearchBox
        label="Search messages and tool calls"
        value={search.q}
        // Refining a search makes no new entry in the browser's history.
        onChange={(q) => onSearch({ q, page: undefined }, { replace: search.q !== undefined })}
      />
      <ChoiceFilter label="Status" options={STATUSES} {...bind('status')} />
      <ChoiceFilter label="Agent" options={[...agents, ...workflows]} {...bind('agentId')} />
      <ChoiceFilter label="User" options={users} {...bind('userId')} />
      <ChoiceFilter label="Tool" options={tools} {...bind('tool')} />
      <ChoiceFilter label="Origin" options={ORIGINS} {...bind('origin')} />
      <ChoiceFilter label="Legal hold" options={HOLDS} {...bind('held')} />
      <DayRangeFilter label="Started" value={search} onChange={filter} />
      <FormFilter
        label="Cost"
        chosen={search.minCost === undefined ? undefined : `≥ $${search.minCost}`}
        onApply={(read) => filter({ minCost: Number(read('minCost')) || undefined })}
      >
        <TextInput
          type="number"
          name="minCost"
          label="At least (US dollars)"
          min={0}
          step="any"
          defaultValue={search.minCost}
        />
      </FormFilter>
    </Toolbar>
  );
}
