import { Button, Text } from '@mantine/core';
import type { Agent, CreateApiKey, CreatedApiKey } from '@signalbox/contracts';
import { IconKey } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { change } from '../../lib/queries.ts';
import { CodeBlock } from '../../ui/code-block.tsx';
import { Failure, Notice } from '../../ui/notice.tsx';
import { useCan } from '../access/index.ts';

/** The two settings that every SDK, hook and example reads. The key lasts only as long as this view. */
export function AgentKey({ agent, framework }: { agent: Agent; framework: string }): ReactNode {
  const canCreate = useCan('access:manage');
  const creation = useMutation({
    mutationFn: (body: CreateApiKey) =>
      change<CreatedApiKey>('resources', 'POST', '/api-keys', body),
    gcTime: 0,
  });
  const key = creation.data?.key;
  const settings = [
    `export SIGNALBOX_URL=${window.location.origin}`,
    `export SIGNALBOX_AGENT_KEY=${key ?? 'PASTE_THE_KEY_HERE'}`,
  ];

  return (
    <>
      {!canCreate && (
        <Notice tone="neutral">
          Only an administrator can create a key. Ask for one that acts as {agent.name}.
        </Notice>
      )}
      {canCreate && key === undefined && (
        <Button
          size="sm"
          mr="auto"
          leftSection={<IconKey size={15} />}
          loading={creation.isPending}
          onClick={() => creation.mutate({ name: framework, agentId: agent.id })}
        >
          Create a key
        </Button>
      )}
      <Failure message={creation.error?.message} />
      {key !== undefined && (
        <Notice tone="waiting" announce="status">
          Copy the key now. It is not shown again.
        </Notice>
      )}
      <Text>
        Set these where the agent runs. The key reaches only this agent’s sessions and approvals,
        and decides none.
      </Text>
      <CodeBlock label="settings" text={settings.join('\n')} />
    </>
  );
}
