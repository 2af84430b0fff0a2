import { Checkpointer } from '../../src/ledger/index.ts';
import { DAY } from '../../src/platform/index.ts';
import { Purge } from '../../src/retention/index.ts';
import type { startSignalbox } from './signalbox.ts';

type Signalbox = Pick<Awaited<ReturnType<typeof startSignalbox>>, 'server' | 'admin' | 'clock'>;

/** Signs all that there is, lets days pass, and gives the report of the purge that is then due. */
export async function purgeAfter({ server, admin, clock }: Signalbox, days: number) {
  await server.app.get(Checkpointer).checkpoint();
  clock.advance(days * DAY);
  await server.app.get(Purge).runIfDue();
  return (await admin.read('/retention')).lastPurge;
}
