import type { Agent } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { deleteResource } from '../../../lib/queries.ts';
import { DestroyButton } from '../../../ui/destroy-button.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { LoadedItem } from '../../../ui/loaded.tsx';
import { Page, ScrollRegion } from '../../../ui/page.tsx';
import { agentsQuery } from '../api.ts';
import { isAssistant } from '../assistant.ts';
import { BuiltInBadge } from '../built-in-badge.tsx';
import { AgentForm } from './agent-form.tsx';

export function NewAgent(): ReactNode {
  return <FormPage />;
}

export function EditAgent({ id }: { id: string }): ReactNode {
  return (
    <LoadedItem query={useQuery(agentsQuery)} id={id} what="agent">
      {(agent) => <FormPage key={agent.id} agent={agent} />}
    </LoadedItem>
  );
}

function FormPage({ agent }: { agent?: Agent }): ReactNode {
  const navigate = useNavigate();

  async function destroy(id: string): Promise<void> {
    await deleteResource('/agents', id);
    await navigate({ to: '/agents' });
  }

  return (
    <Page
      title={agent ? `Edit ${agent.name}` : 'New agent'}
      parent={<TextLink to="/agents">Agents</TextLink>}
      status={agent && <BuiltInBadge agent={agent} />}
      actions={
        agent && (
          <DestroyButton
            name={agent.name}
            consequence={`${isAssistant(agent) ? 'Nobody can ask the docs any more.' : 'It can no longer be run.'} Its sessions stay in the ledger.`}
            destroy={() => destroy(agent.id)}
          />
        )
      }
    >
      <ScrollRegion label="Settings" prose>
        <AgentForm agent={agent} />
      </ScrollRegion>
    </Page>
  );
}
