import type { SessionView } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Withheld } from '../../access/index.ts';

export function titleOfSession({ title, withheld, tools }: SessionView): string {
  if (withheld) return 'Withheld session';
  // An outside agent may report no message at all.
  return (
    title || (tools.length > 0 ? `Calls of ${tools.slice(0, 3).join(', ')}` : 'Untitled session')
  );
}

/** For a row, where it is all that tells why there is no title. */
export function SessionTitle({ session }: { session: SessionView }): ReactNode {
  if (!session.withheld) return titleOfSession(session);
  return <Withheld labels={session.labels} />;
}
