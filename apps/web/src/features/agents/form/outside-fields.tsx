import { MultiSelect } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { toolsQuery } from '../../tools/index.ts';
import type { AgentValues } from './agent-values.ts';
import { LimitFields } from './limit-fields.tsx';

/** The settings of an agent that runs elsewhere. */
export function OutsideFields({ fields }: { fields: UseFormReturnType<AgentValues> }): ReactNode {
  const { data: tools = [] } = useQuery(toolsQuery);

  return (
    <>
      <MultiSelect
        label="Tools"
        description="The registered tools that it may have Signalbox execute. Rules govern the tools that it runs itself."
        placeholder={fields.values.tools.length === 0 ? 'Any registered tool' : undefined}
        data={tools.map((tool) => tool.name)}
        searchable
        nothingFoundMessage="No such tool"
        {...fields.getInputProps('tools')}
      />
      <LimitFields fields={fields} />
    </>
  );
}
