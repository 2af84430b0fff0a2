import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import type { AgentValues } from './agent-values.ts';
import { LimitFields } from './limit-fields.tsx';
import { ToolPicker } from './tool-picker.tsx';

/** The settings of an agent that runs elsewhere. */
export function OutsideFields({ fields }: { fields: UseFormReturnType<AgentValues> }): ReactNode {
  return (
    <>
      <ToolPicker
        description="The registered tools that it may have Signalbox execute. Rules govern the tools that it runs itself."
        placeholder={fields.values.tools.length === 0 ? 'Any registered tool' : undefined}
        {...fields.getInputProps('tools')}
      />
      <LimitFields fields={fields} />
    </>
  );
}
