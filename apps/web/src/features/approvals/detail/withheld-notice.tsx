import type { Approval } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Notice } from '../../../ui/notice.tsx';
import { MissingLabels } from '../../access/index.ts';
import { contentName } from '../wording.ts';

export function WithheldNotice({ approval }: { approval: Approval }): ReactNode {
  return (
    <Notice tone="neutral" announce="status">
      <b>The content is withheld.</b> The session used labelled passages, and you lack{' '}
      <MissingLabels labels={approval.labels} />, so you see neither the {contentName(approval)} nor
      the conversation, reasons or notes.
    </Notice>
  );
}
