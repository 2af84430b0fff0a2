import { TOOL_KINDS, TOOL_TIERS, type Tool } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { optionsOfEnum } from '../../../lib/options.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { bindFilters } from '../../../ui/filters/bind-filters.ts';
import { ChoiceFilter } from '../../../ui/filters/choice-filter.tsx';
import { SearchBox } from '../../../ui/filters/search-box.tsx';
import { Toolbar } from '../../../ui/page.tsx';
import { TOOL_STATES, type ToolListSearch } from '../search.ts';
import { KIND_NAMES, sourceOf, sourcesOf } from '../wording.ts';

const KINDS = TOOL_KINDS.map((value) => ({ value, label: KIND_NAMES[value] }));

export function ToolFilters(props: SearchProps<ToolListSearch> & { tools: Tool[] }): ReactNode {
  const { tools, search, onSearch } = props;
  const bind = bindFilters(search, (change) => onSearch({ ...change, page: undefined }));

  return (
    <Toolbar>
      <SearchBox
        label="Search names and descriptions"
        value={search.q}
        onChange={(q) => onSearch({ q, page: undefined }, { replace: true })}
      />
      <ChoiceFilter label="Source" options={sourcesOf(tools)} {...bind('source')} />
      <ChoiceFilter label="Kind" options={KINDS} {...bind('kind')} />
      <ChoiceFilter label="Tier" options={optionsOfEnum(TOOL_TIERS)} {...bind('tier')} />
      <ChoiceFilter label="State" options={optionsOfEnum(TOOL_STATES)} {...bind('state')} />
    </Toolbar>
  );
}

export function isWanted(
  tool: Tool,
  { q = '', source, kind, tier, state }: ToolListSearch,
): boolean {
  const text = [tool.name, tool.description, tool.http?.url, tool.source?.name]
    .join('\n')
    .toLowerCase();
  const states = {
    gated: tool.requireApproval,
    ungated: !tool.requireApproval,
    unavailable: tool.unavailable !== null,
  };
  return (
    q
      .toLowerCase()
      .split(/\s+/)
      .every((word) => text.includes(word)) &&
    (!source || source === sourceOf(tool).value) &&
    (!kind || kind === tool.kind) &&
    (!tier || tier === tool.permission) &&
    (!state || states[state])
  );
}
