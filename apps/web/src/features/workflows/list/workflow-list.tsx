import { Button, Group } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { Workflow } from '@signalbox/contracts';
import { IconRoute } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { deleteResource } from '../../../lib/queries.ts';
import type { Column } from '../../../ui/data-table.tsx';
import { DestroyButton } from '../../../ui/destroy-button.tsx';
import { NewButton } from '../../../ui/editing.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Page } from '../../../ui/page.tsx';
import { ResourceTable } from '../../../ui/resource-table.tsx';
import { Absent } from '../../../ui/status-badge.tsx';
import { useCan } from '../../access/index.ts';
import { cloneWorkflow, workflowsQuery } from '../api.ts';
import { NewWorkflowDialog } from './new-workflow-dialog.tsx';
import { StepStrip } from './step-strip.tsx';

const COLUMNS: Column<Workflow>[] = [
  {
    header: 'Name',
    kind: 'wrap',
    cell: ({ id, name }) => (
      <TextLink to="/workflows/$id" params={{ id }} fw={500}>
        {name}
      </TextLink>
    ),
  },
  {
    header: 'Description',
    kind: 'main',
    secondary: true,
    cell: ({ description }) => <Absent>{description}</Absent>,
  },
  { header: 'Steps', secondary: true, cell: ({ steps }) => <StepStrip steps={steps} /> },
];

export function WorkflowList(): ReactNode {
  const workflows = useQuery(workflowsQuery);
  const canManage = useCan('workflows:manage');
  const [isCreating, { open: create, close }] = useDisclosure();
  const navigate = useNavigate();

  const open = ({ id }: Workflow): void => void navigate({ to: '/workflows/$id', params: { id } });
  const cloning = useMutation({ mutationFn: cloneWorkflow, onSuccess: open });

  const actions: Column<Workflow> = {
    header: 'Actions',
    kind: 'actions',
    cell: ({ id, name }) => (
      <Group gap={0} justify="flex-end" wrap="nowrap">
        <Button
          variant="subtle"
          color="gray"
          aria-label={`Clone ${name}`}
          loading={cloning.isPending && cloning.variables === id}
          onClick={() => cloning.mutate(id)}
        >
          Clone
        </Button>
        <DestroyButton
          inRow
          name={name}
          consequence="It can no longer be run. Its sessions stay in the ledger."
          destroy={() => deleteResource('/workflows', id)}
        />
      </Group>
    ),
  };

  return (
    <Page
      title="Workflows"
      actions={canManage && <NewButton onClick={create}>New workflow</NewButton>}
    >
      {cloning.error && (
        <Notice tone="stopped" banner announce="alert">
          {cloning.error.message}
        </Notice>
      )}
      <ResourceTable
        label="Workflows"
        query={workflows}
        columns={canManage ? [...COLUMNS, actions] : COLUMNS}
        onOpen={open}
        empty={
          <Empty
            icon={IconRoute}
            title="No workflows yet"
            action={canManage && <NewButton onClick={create}>Create a workflow</NewButton>}
          >
            A workflow takes agents and tools through fixed steps, and waits for a person wherever
            you put an approval.
          </Empty>
        }
      />
      {isCreating && <NewWorkflowDialog onCreated={open} onClose={close} />}
    </Page>
  );
}
