import type { Approval } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Notice } from '../../../ui/notice.tsx';
import { MissingLabels, useCan, useIsPrivate } from '../../access/index.ts';
import { contentName } from '../wording.ts';

export function WithheldNotice({ approval }: { approval: Approval }): ReactNode {
  const canReview = useCan('approvals:review');
  const isPrivate = useIsPrivate(approval.labels);

  if (isPrivate && !canReview) {
    return (
      <Notice tone="neutral" announce="status">
        <b>The content is withheld.</b> The session recalled its user’s memories, so only they and
        reviewers see the {contentName(approval)}.
      </Notice>
    );
  }
  return (
    <Notice tone="neutral" announce="status">
      <b>The content is withheld.</b> The session used labelled passages, and you lack{' '}
      <MissingLabels labels={approval.labels} />, so you see neither the {contentName(approval)} nor
      the conversation, reasons or notes.
    </Notice>
  );
}
