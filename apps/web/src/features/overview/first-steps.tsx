import { Group, List } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ButtonLink } from '../../ui/link.tsx';
import { StatusBadge } from '../../ui/status-badge.tsx';
import { agentsQuery, isAssistant } from '../agents/index.ts';
import { providersQuery } from '../models/index.ts';
import { Panel } from './panel.tsx';

/** Leads an administrator through a fresh install. Nothing once they have an agent of their own. */
export function FirstSteps(): ReactNode {
  const { data: agents } = useQuery(agentsQuery);
  const { data: providers } = useQuery(providersQuery);
  if (!agents || !providers || !agents.every(isAssistant)) return null;

  const assistant = agents.find(isAssistant);
  const hasProvider = providers.length > 0;

  return (
    <Panel title="Get started">
      <List type="ordered" size="sm" spacing={6} mb="md">
        <List.Item>
          <b>Connect a model provider:</b> a hosted service, or a model server of your own.{' '}
          {hasProvider && <StatusBadge label="Done" tone="clear" icon={IconCheck} />}
        </List.Item>
        <List.Item>
          <b>Create an agent:</b> a model with instructions and the tools that it may call.
        </List.Item>
        <List.Item>
          <b>Try it.</b> Its runs, approvals and cost then show on this page.
        </List.Item>
      </List>
      <Group gap="xs">
        {hasProvider ? (
          <ButtonLink to="/agents/_new">Create an agent</ButtonLink>
        ) : (
          <ButtonLink to="/providers">Connect a provider</ButtonLink>
        )}
        <ButtonLink to="/connect" variant="default">
          Bring an agent that runs elsewhere
        </ButtonLink>
        {assistant && (
          <ButtonLink to="/agents/$id" params={{ id: assistant.id }} variant="default">
            Ask the docs
          </ButtonLink>
        )}
      </Group>
    </Panel>
  );
}
