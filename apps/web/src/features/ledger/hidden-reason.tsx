import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Withheld } from '../access/index.ts';
import { sessionQuery } from './api.ts';

interface HiddenReasonProps {
  sessionId: string;
  /** The user is sure to be shown the session, if not its content. */
  isInScope: boolean;
}

/** For a run that failed and gives no reason: its session tells whether that is withheld. */
export function HiddenReason({ sessionId, isInScope }: HiddenReasonProps): ReactNode {
  const { data: session } = useQuery({ ...sessionQuery(sessionId), enabled: isInScope });

  if (!isInScope) return 'Only readers of its session see the reason.';
  return session?.withheld && <Withheld what="Reason" labels={session.labels} />;
}
