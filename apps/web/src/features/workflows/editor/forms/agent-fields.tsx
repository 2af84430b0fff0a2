import { NativeSelect, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { labelOf, optionsByName } from '../../../../lib/options.ts';
import { useCatalog } from '../../use-catalog.ts';
import type { StepForm } from '../step-form.ts';
import { withChosen } from './choices.ts';
import { GatedToolsNotice } from './gated-tools-notice.tsx';
import { VariableHints } from './variable-hints.tsx';

export function AgentFields({ form }: { form: StepForm }): ReactNode {
  const { step, set, textProps } = form;
  const agents = optionsByName(useCatalog().agents.filter(({ kind }) => kind === 'HOSTED'));

  return (
    <>
      <NativeSelect
        label="Agent"
        data={withChosen(agents, step.agentId, 'Choose an agent')}
        {...textProps('agentId')}
        onChange={({ target: { value } }) =>
          set({ agentId: value }, 'agentId', labelOf(agents, value))
        }
      />
      <GatedToolsNotice form={form} />
      <VariableHints form={form}>
        <Textarea
          label="Prompt"
          description={
            step.action.includes('{{')
              ? 'Each {{ }} is replaced by its value. The agent gets nothing else.'
              : 'The previous output is added below it, unless you place values with {{ }}.'
          }
          data-takes="template"
          autosize
          minRows={4}
          maxRows={16}
          {...textProps('action')}
        />
      </VariableHints>
    </>
  );
}
