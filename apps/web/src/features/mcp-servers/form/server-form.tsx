import { Group, Radio, Stack, TextInput } from '@mantine/core';
import { createMcpServerSchema, type McpCommand, type McpServer } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useResourceForm } from '../../../lib/use-resource-form.ts';
import { Form } from '../../../ui/form.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { notify } from '../../../ui/notify.ts';
import { checkHeaders, HeaderFields } from '../../tools/index.ts';
import { commandsQuery } from '../api.ts';
import { CommandFields } from './command-fields.tsx';
import { toServerRequest, toServerValues } from './server-values.ts';

export function ServerForm({ server }: { server?: McpServer }): ReactNode {
  return (
    <Loaded query={useQuery(commandsQuery)}>
      {(commands) => <Fields server={server} commands={commands} />}
    </Loaded>
  );
}

function Fields({ server, commands }: { server?: McpServer; commands: McpCommand[] }): ReactNode {
  const navigate = useNavigate();
  const leaveFor = (id?: string): void =>
    void navigate(
      id ? { to: '/tools/mcp-servers/$id', params: { id } } : { to: '/tools/mcp-servers' },
    );

  const form = useResourceForm({
    route: '/mcp-servers',
    id: server?.id,
    initialValues: toServerValues(server),
    toRequest: (values) => toServerRequest(values, commands, server),
    check: ({ transport, headers }) =>
      checkHeaders(transport === 'HTTP' ? headers : []).map((fault) => ({
        ...fault,
        path: 'headers',
      })),
    schema: createMcpServerSchema,
    onDone: (saved: McpServer) => {
      notify(`Saved ${saved.name}`);
      leaveFor(saved.id);
    },
  });
  const { fields } = form;
  const isHttp = fields.values.transport === 'HTTP';
  const hasNoChoice = !isHttp && commands.length === 0 && fields.errors.command;

  return (
    <Form
      form={hasNoChoice ? { ...form, failure: 'No command is allowed yet.' } : form}
      submitLabel={server ? 'Save' : 'Register server'}
      onCancel={() => leaveFor(server?.id)}
    >
      <Stack>
        <TextInput label="Name" placeholder="Issue tracker" {...fields.getInputProps('name')} />
        {!server && (
          <Radio.Group label="Reached by" {...fields.getInputProps('transport')}>
            <Group mt={4}>
              <Radio value="HTTP" label="An address (Streamable HTTP)" />
              <Radio value="STDIO" label="A command (stdio)" />
            </Group>
          </Radio.Group>
        )}
        {isHttp ? (
          <>
            <TextInput
              label="URL"
              placeholder="https://tracker.example.com/mcp"
              {...fields.getInputProps('url')}
            />
            <HeaderFields
              rows={fields.values.headers}
              error={fields.errors.headers}
              onChange={(rows) => fields.setFieldValue('headers', rows)}
            />
          </>
        ) : (
          <CommandFields fields={fields} commands={commands} server={server} />
        )}
        <TextInput
          label="Prefix"
          description="Optional. With “tracker”, the tool search becomes tracker_search. It cannot be changed later."
          readOnly={server !== undefined}
          {...fields.getInputProps('prefix')}
        />
      </Stack>
    </Form>
  );
}
