import type { ReactNode } from 'react';
import type { SearchProps } from '../../../lib/search-params.ts';
import { ChoiceFilter } from '../../../ui/filters/choice-filter.tsx';
import { SearchBox } from '../../../ui/filters/search-box.tsx';
import { ToggleFilter } from '../../../ui/filters/toggle-filter.tsx';
import { Toolbar } from '../../../ui/page.tsx';
import { useAgentOptions } from '../../agents/index.ts';
import { useSuiteOptions } from '../../checks/index.ts';
import { useWorkflowOptions } from '../../ledger/index.ts';
import type { ScheduleListSearch } from '../search.ts';

const STATES = [
  { value: 'true', label: 'Active' },
  { value: 'false', label: 'Paused' },
] as const;

export function ScheduleFilters({ search, onSearch }: SearchProps<ScheduleListSearch>): ReactNode {
  const agents = useAgentOptions();
  const workflows = useWorkflowOptions().map(({ value, label }) => ({
    value,
    label: `${label} (workflow)`,
  }));
  const suites = useSuiteOptions().map(({ value, label }) => ({
    value,
    label: `${label} (suite)`,
  }));
  const filter = (change: ScheduleListSearch): void => onSearch({ ...change, page: undefined });

  return (
    <Toolbar>
      <SearchBox
        label="Search by name"
        value={search.q}
        onChange={(q) => onSearch({ q, page: undefined }, { replace: search.q !== undefined })}
      />
      <ChoiceFilter
        label="Target"
        options={[...agents, ...workflows, ...suites]}
        value={search.targetId}
        onChange={(targetId) => filter({ targetId })}
      />
      <ChoiceFilter<string>
        label="State"
        options={STATES}
        value={search.enabled?.toString()}
        onChange={(state) => filter({ enabled: state ? state === 'true' : undefined })}
      />
      <ToggleFilter
        label="Failing or blocked"
        value={search.troubled === true}
        onChange={(troubled) => filter({ troubled: troubled || undefined })}
      />
    </Toolbar>
  );
}
