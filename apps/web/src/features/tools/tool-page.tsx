import type { Tool } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { deleteResource } from '../../lib/queries.ts';
import { DestroyButton } from '../../ui/destroy-button.tsx';
import { ButtonLink, TextLink } from '../../ui/link.tsx';
import { LoadedItem } from '../../ui/loaded.tsx';
import { Page, ScrollRegion } from '../../ui/page.tsx';
import { useCan } from '../access/index.ts';
import { toolsQuery } from './api.ts';
import { ToolForm } from './form/tool-form.tsx';
import { ToolSummary } from './tool-summary.tsx';

const parent = <TextLink to="/tools">Tools</TextLink>;

export function NewTool(): ReactNode {
  return (
    <Page title="New tool" parent={parent}>
      <ScrollRegion label="Settings" prose>
        <ToolForm />
      </ScrollRegion>
    </Page>
  );
}

export function ToolPage({ id }: { id: string }): ReactNode {
  const canManage = useCan('tools:manage');

  return (
    <LoadedItem query={useQuery(toolsQuery)} id={id} what="tool">
      {(tool) => (
        <Page title={tool.name} parent={parent} actions={<Actions tool={tool} />}>
          <ScrollRegion label="Settings" prose>
            {canManage ? <ToolForm key={tool.id} tool={tool} /> : <ToolSummary tool={tool} />}
          </ScrollRegion>
        </Page>
      )}
    </LoadedItem>
  );
}

function Actions({ tool }: { tool: Tool }): ReactNode {
  const canReadSessions = useCan('sessions:read');
  const canManage = useCan('tools:manage');
  const navigate = useNavigate();

  async function destroy(): Promise<void> {
    await deleteResource('/tools', tool.id);
    await navigate({ to: '/tools' });
  }

  return (
    <>
      {canReadSessions && (
        <ButtonLink to="/sessions" search={{ tool: tool.name }} variant="default">
          Sessions that used it
        </ButtonLink>
      )}
      {canManage && (
        <DestroyButton
          name={tool.name}
          consequence="Its stored headers are erased. Past calls stay in the ledger."
          destroy={destroy}
        />
      )}
    </>
  );
}
