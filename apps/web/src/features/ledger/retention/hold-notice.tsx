import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Notice } from '../../../ui/notice.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { sessionRetentionQuery } from '../api.ts';

/** Nothing unless a legal hold keeps the session. */
export function HoldNotice({ id }: { id: string }): ReactNode {
  const retention = useQuery(sessionRetentionQuery(id)).data;
  if (!retention?.isFamilyHeld) return null;
  const { hold } = retention;

  return (
    <Notice banner tone="neutral">
      {hold ? (
        <>
          <b>On legal hold</b>, placed by {hold.placedBy}, <TimeAgo time={hold.placedAt} />.{' '}
          {hold.reason}
        </>
      ) : (
        'Kept by the legal hold on another session of this team’s work.'
      )}
    </Notice>
  );
}
