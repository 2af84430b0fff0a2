import { Button } from '@mantine/core';
import { isMcpResult, outputToText, type Execution } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatTime } from '../../../lib/format.ts';
import { JsonBlock } from '../../../ui/code-block.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Section } from '../../../ui/section.tsx';
import { approvalQuery } from '../../approvals/index.ts';

interface TestOutcomeProps {
  execution: Execution;
  /** Makes the held call again, now that it is approved. */
  onCollect: (approvalId: string) => void;
}

export function TestOutcome({ execution, onCollect }: TestOutcomeProps): ReactNode {
  const { action, approvalId, sessionId } = execution;
  const record = sessionId !== null && (
    <TextLink to="/sessions/$id" params={{ id: sessionId }} search={{ tab: 'tools' }}>
      Open in the ledger
    </TextLink>
  );

  return (
    <Section title="Outcome" action={record}>
      {action === 'ESCALATE' && approvalId !== null ? (
        <Held approvalId={approvalId} onCollect={onCollect} />
      ) : (
        <Answer {...execution} />
      )}
    </Section>
  );
}

function Held(props: Pick<TestOutcomeProps, 'onCollect'> & { approvalId: string }): ReactNode {
  const { approvalId: id, onCollect } = props;
  const status = useQuery(approvalQuery(id)).data?.status ?? 'PENDING';

  if (status === 'APPROVED') {
    const send = <Button onClick={() => onCollect(id)}>Send it now</Button>;
    return (
      <Notice tone="clear" announce="status" action={send}>
        The call is approved, and has not been sent yet.
      </Notice>
    );
  }

  // This page has to stay open to send the call once it is approved.
  const open = (
    <TextLink to="/approvals" search={{ id }} target="_blank">
      Open the request
    </TextLink>
  );
  return (
    <Notice tone={status === 'PENDING' ? 'waiting' : 'stopped'} announce="status" action={open}>
      {status === 'PENDING'
        ? 'The call waits for approval. Keep this page open to send it then.'
        : `Nothing was sent: the request is ${status.toLowerCase()}.`}
    </Notice>
  );
}

function Answer({ outcome, result, error, reason, notice, cachedAt }: Execution): ReactNode {
  const success = cachedAt
    ? `Nothing was sent. The cache had the answer of ${formatTime(cachedAt)}.`
    : 'The call succeeded.';

  return (
    <>
      <Notice tone={outcome === 'SUCCESS' ? 'clear' : 'stopped'} announce="status">
        {outcome === 'SUCCESS' ? success : (error ?? reason)} {notice}
      </Notice>
      {result !== null && (
        <JsonBlock label="answer" value={isMcpResult(result) ? outputToText(result) : result} />
      )}
    </>
  );
}
