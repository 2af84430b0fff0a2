import { Button, Group, MultiSelect, Stack } from '@mantine/core';
import { LIMITS, type Tool } from '@signalbox/contracts';
import { IconMinus, IconPlus } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatCount } from '../../../lib/format.ts';
import { sourceOf, sourcesOf, toolsQuery, useBuiltInTools } from '../../tools/index.ts';

/** Typing finds the rest. */
const MOST_OFFERED = 200;

interface ToolPickerProps {
  description: string;
  placeholder?: string;
  value?: string[];
  error?: ReactNode;
  onChange: (names: string[]) => void;
}

/** Tools one by one, under their sources, or all of a source's at once. */
export function ToolPicker({ value = [], error, onChange, ...input }: ToolPickerProps): ReactNode {
  const { data: tools = [] } = useQuery(toolsQuery);
  const builtIn = useBuiltInTools().map(({ name }) => name);
  const sources = sourcesOf(tools).map((source) => ({
    ...source,
    tools: tools.filter((tool) => sourceOf(tool).value === source.value),
  }));
  const groups = [
    { group: 'Built in', items: builtIn },
    ...sources.map((source) => ({ group: source.label, items: source.tools.map(toOption) })),
  ];
  const excess = value.length - LIMITS.agentTools;

  return (
    <Stack gap={6}>
      <MultiSelect
        {...input}
        label="Tools"
        data={groups.filter(({ items }) => items.length > 0)}
        limit={MOST_OFFERED}
        styles={{ input: { maxHeight: '11rem', overflowY: 'auto' } }}
        // A failed save focuses it, and the list that then opens would cover an error below.
        inputWrapperOrder={['label', 'error', 'input', 'description']}
        searchable
        nothingFoundMessage="No such tool"
        value={value}
        error={
          excess > 0 ? `An agent can have ${LIMITS.agentTools} tools. Remove ${excess}.` : error
        }
        onChange={onChange}
      />
      <Group gap={6}>
        {sources
          .filter((source) => source.tools[0]?.source)
          .map(({ value: id, label, tools: own }) => (
            <WholeSource
              key={id}
              label={label}
              names={own.map(({ name }) => name)}
              chosen={value}
              onChange={onChange}
            />
          ))}
      </Group>
    </Stack>
  );
}

interface WholeSourceProps {
  label: string;
  names: string[];
  chosen: string[];
  onChange: (names: string[]) => void;
}

function WholeSource({ label, names, chosen, onChange }: WholeSourceProps): ReactNode {
  const others = chosen.filter((name) => !names.includes(name));
  const hasAll = chosen.length - others.length === names.length;
  const Sign = hasAll ? IconMinus : IconPlus;

  return (
    <Button
      variant="default"
      size="compact-xs"
      leftSection={<Sign size={13} aria-hidden />}
      onClick={() => onChange(hasAll ? others : [...others, ...names])}
    >
      {hasAll ? 'Remove' : 'Add'} all of {label} ({formatCount(names.length)})
    </Button>
  );
}

function toOption({ name, kind, unavailable }: Tool): { value: string; label: string } {
  const obstacle = unavailable === null ? kind === 'DECLARED' && 'no endpoint' : 'unavailable';
  return { value: name, label: obstacle ? `${name} (${obstacle})` : name };
}
