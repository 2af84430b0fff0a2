import type { SessionView } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Withheld } from '../../access/index.ts';

export function titleOfSession({ title, withheld }: SessionView): string {
  return withheld ? 'Withheld session' : title || 'Untitled session';
}

/** For a row, where it is all that tells why there is no title. */
export function SessionTitle({ session }: { session: SessionView }): ReactNode {
  if (!session.withheld) return titleOfSession(session);
  return <Withheld labels={session.labels} />;
}
