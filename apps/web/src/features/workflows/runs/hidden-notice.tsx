import type { WorkflowRunDetail } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Notice } from '../../../ui/notice.tsx';
import { MissingLabels, useCan } from '../../access/index.ts';
import { sessionQuery } from '../../ledger/index.ts';

/** Why a run shows no content: its session is withheld, or the user reads no sessions at all. */
export function HiddenNotice({ run }: { run: WorkflowRunDetail }): ReactNode {
  const { data: session } = useQuery({
    ...sessionQuery(run.sessionId),
    enabled: useCan('sessions:read'),
  });

  return (
    <Notice tone="neutral" banner>
      {session?.withheld ? (
        <>
          This run’s input, outputs and errors are withheld. It used labelled passages, and you lack{' '}
          <MissingLabels labels={session.labels} />.
        </>
      ) : (
        'This run’s input, outputs and errors are hidden, because you may not read its session.'
      )}
    </Notice>
  );
}
