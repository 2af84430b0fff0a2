import { Stack, Textarea, TextInput } from '@mantine/core';
import {
  createToolSchema,
  updateToolSchema,
  type Tool,
  type UpdateTool,
} from '@signalbox/contracts';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useResourceForm } from '../../../lib/use-resource-form.ts';
import { Form } from '../../../ui/form.tsx';
import { notify } from '../../../ui/notify.ts';
import { checkGate } from '../../approvals/index.ts';
import { SchemaEditor } from '../schema/schema-editor.tsx';
import { GateFields } from './gate-fields.tsx';
import { LimitFields } from './limit-fields.tsx';
import { BehaviourFields, RequestFields } from './request-fields.tsx';
import { TemplateFields } from './template-fields.tsx';
import { checkHeaders, toToolRequest, toToolValues, type ToolValues } from './tool-values.ts';

export function ToolForm({ tool }: { tool?: Tool }): ReactNode {
  const navigate = useNavigate();
  const leave = (): void =>
    void navigate(tool ? { to: '/tools/$id', params: { id: tool.id } } : { to: '/tools' });

  const form = useResourceForm<ToolValues, UpdateTool, Tool>({
    route: '/tools',
    id: tool?.id,
    initialValues: toToolValues(tool),
    toRequest: (values) => toToolRequest(values, tool),
    check: ({ http, requireApproval, gate }) => [
      ...checkHeaders(http.headers),
      ...(requireApproval ? checkGate(gate, 'gate') : []),
    ],
    schema: tool ? updateToolSchema : createToolSchema,
    onDone: (saved: Tool) => {
      notify(`Saved ${saved.name}`);
      leave();
    },
  });
  const { fields } = form;
  // Its server describes it, and a change there is reviewed on that server's page.
  const isMcp = tool?.kind === 'MCP';

  return (
    <Form form={form} submitLabel={tool ? 'Save' : 'Create tool'} onCancel={leave} long>
      <Stack>
        <TextInput
          label="Name"
          placeholder="issue_refund"
          description="The model calls the tool by this name. It cannot be changed later."
          readOnly={tool !== undefined}
          {...fields.getInputProps('name')}
        />
        <Textarea
          label="Description"
          description="Tells the model when to use the tool, and reviewers what it does."
          readOnly={isMcp}
          autosize
          maxRows={12}
          minRows={2}
          {...fields.getInputProps('description')}
        />
      </Stack>
      {tool?.template && <TemplateFields fields={fields} />}
      {!isMcp && !tool?.template && (
        <RequestFields fields={fields} isUnbound={tool?.kind === 'DECLARED'} />
      )}
      <BehaviourFields fields={fields} isNew={!tool} />
      {!isMcp && (
        <SchemaEditor
          text={fields.values.inputSchema}
          error={fields.errors.inputSchema}
          onChange={(text) => fields.setFieldValue('inputSchema', text)}
        />
      )}
      <LimitFields fields={fields} />
      <GateFields fields={fields} />
    </Form>
  );
}
