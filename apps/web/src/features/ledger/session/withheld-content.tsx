import { isLive, type SessionView } from '@signalbox/contracts';
import { IconLock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Empty } from '../../../ui/empty.tsx';
import { MissingLabels, useCan, useIsPrivate } from '../../access/index.ts';

/** In place of a session's events, for someone who lacks one of its labels. */
export function WithheldContent({ session }: { session: SessionView }): ReactNode {
  const canStop = useCan('sessions:terminate') && isLive(session.status);
  const isPrivate = useIsPrivate(session.labels);

  return (
    <div role="alert">
      <Empty icon={IconLock} title="The content is withheld">
        {isPrivate ? (
          "This session recalled its user's memories, so only they can read it."
        ) : (
          <>
            This session used labelled passages, and you lack{' '}
            <MissingLabels labels={session.labels} />.
          </>
        )}{' '}
        Its title, messages, tool calls and export are withheld.{' '}
        {canStop && 'You can still terminate it. '}
        {!isPrivate && 'An administrator can give labels to you or your group.'}
      </Empty>
    </div>
  );
}
