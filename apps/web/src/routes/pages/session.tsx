import { useParams, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { InlineApproval } from '../../features/approvals/index.ts';
import { SaveAsScenario } from '../../features/checks/index.ts';
import { SessionPage } from '../../features/ledger/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function SessionRoute(): ReactNode {
  const { id } = useParams({ from: '/app/sessions/$id' });
  const view = useSearchProps(useSearch({ from: '/app/sessions/$id' }));

  return (
    <SessionPage
      key={id}
      id={id}
      {...view}
      renderAction={(session) => <SaveAsScenario session={session} />}
      renderApproval={(approvalId) => <InlineApproval id={approvalId} sessionId={id} />}
    />
  );
}
