import { NativeSelect, PasswordInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { McpCommand, McpServer } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { CodeBlock } from '../../../ui/code-block.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { commandLine } from '../looks.ts';
import type { ServerValues } from './server-values.ts';

const EXAMPLE = `SIGNALBOX_MCP_COMMANDS='[{"command": "npx", "args": ["-y", "a-server@1.2.3"], "env": ["API_KEY"]}]'`;

interface CommandFieldsProps {
  fields: UseFormReturnType<ServerValues>;
  commands: McpCommand[];
  server: McpServer | undefined;
}

export function CommandFields({ fields, commands, server }: CommandFieldsProps): ReactNode {
  if (commands.length === 0) {
    return (
      <>
        <Notice tone="neutral">
          No command is allowed. Whoever runs Signalbox lists each one, with its arguments and the
          variables that may be set, in this setting:
        </Notice>
        <CodeBlock label="setting" text={EXAMPLE} />
      </>
    );
  }

  const { command, env } = fields.values;
  const chosen = commands.find((each) => commandLine(each) === command);
  const stored = server && commandLine(server) === command ? server.envNames : [];
  const lines = new Set(commands.map((each) => commandLine(each)));

  return (
    <>
      <NativeSelect
        label="Command"
        description="Those that the setting SIGNALBOX_MCP_COMMANDS allows."
        data={[...(chosen ? [] : [{ value: command, label: command || 'Choose…' }]), ...lines]}
        {...fields.getInputProps('command')}
      />
      {chosen?.env.map((variable) => (
        <PasswordInput
          key={variable}
          label={variable}
          description="Stored encrypted and never shown again."
          placeholder={stored.includes(variable) ? 'Stored; type to replace' : 'Not set'}
          autoComplete="new-password"
          value={env[variable] ?? ''}
          onChange={({ target }) =>
            fields.setFieldValue('env', { ...env, [variable]: target.value })
          }
        />
      ))}
    </>
  );
}
