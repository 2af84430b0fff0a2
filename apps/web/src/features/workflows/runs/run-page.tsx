import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Loaded } from '../../../ui/loaded.tsx';
import { Page } from '../../../ui/page.tsx';
import { runQuery } from '../api.ts';

export function RunPage({ runId }: { runId: string }): ReactNode {
  return (
    <Loaded query={useQuery(runQuery(runId))}>
      {({ workflowName, status }) => <Page title={workflowName}>{status}</Page>}
    </Loaded>
  );
}
