import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Loaded } from '../../ui/loaded.tsx';
import { Page } from '../../ui/page.tsx';
import { workflowQuery } from './api.ts';

export function WorkflowPage({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useQuery(workflowQuery(id))}>
      {({ name, description }) => <Page title={name}>{description}</Page>}
    </Loaded>
  );
}
