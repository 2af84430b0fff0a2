import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { humanize } from '../../../../lib/format.ts';
import { useBuiltInTools } from '../../../tools/index.ts';
import { useCatalog } from '../../use-catalog.ts';
import { NO_FIELDS } from '../../values/value-draft.ts';
import { ValueEditor } from '../../values/value-editor.tsx';
import type { StepForm } from '../step-form.ts';
import { withChosen } from './choices.ts';
import { GatedToolsNotice } from './gated-tools-notice.tsx';
import { VariableHints } from './variable-hints.tsx';

export function ToolFields({ form }: { form: StepForm }): ReactNode {
  const { step, set, textProps, valueProps } = form;
  const builtIn = useBuiltInTools().map((each) => ({ ...each, requireApproval: false }));
  const tools = [...useCatalog().tools, ...builtIn];
  const tool = tools.find(({ name }) => name === step.tool);
  const options = tools.map(({ name, requireApproval }) => ({
    value: name,
    label: requireApproval ? `${name} (requires approval)` : name,
  }));

  return (
    <>
      <NativeSelect
        label="Tool"
        description={tool?.description}
        data={withChosen(options, step.tool, 'Choose a tool')}
        {...textProps('tool')}
        onChange={({ target: { value } }) => set({ tool: value }, 'tool', humanize(value))}
      />
      <GatedToolsNotice form={form} />
      {step.tool !== '' && (
        <VariableHints form={form}>
          <ValueEditor
            key={tool?.id}
            label="Arguments"
            description="A value that is exactly one {{ }} keeps its type, such as a number."
            formats={['fields', 'json']}
            schema={tool?.inputSchema}
            value={step.arguments ?? NO_FIELDS}
            {...valueProps('arguments')}
          />
        </VariableHints>
      )}
    </>
  );
}
