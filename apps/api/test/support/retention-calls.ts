import { Checkpointer, ChainRemover, type SoundSession } from '../../src/ledger/index.ts';
import { Database, SYSTEM } from '../../src/platform/index.ts';
import { importingAgent } from './conversations.ts';
import type { Sample } from './sample-calls.ts';
import type { startSignalbox } from './signalbox.ts';

type Signalbox = Awaited<ReturnType<typeof startSignalbox>>;

/** Valid calls of the routes for retention, legal holds and SIEM streams. */
export async function retentionCalls({
  server,
  admin,
  tools,
}: Signalbox): Promise<Record<string, () => Sample | Promise<Sample>>> {
  const agent = await importingAgent(admin);
  const reason = { reason: 'Case 17' };

  /** Without moving the clock, which all other samples share. */
  async function purgedSession(): Promise<Sample> {
    const { id } = await agent.import();
    await server.app.get(Checkpointer).checkpoint();
    const remover = server.app.get(ChainRemover);
    const sound = (await remover.examine(SYSTEM, id)) as SoundSession;
    await server.app.get(Database).transact(SYSTEM, (ctx) => remover.remove(ctx, [sound], 90));
    return { path: { id } };
  }

  /** One that an earlier call enabled would change its row in the background. */
  async function onlyStream() {
    for (const { id } of await admin.readAll('/siem-streams'))
      await admin.delete(`/siem-streams/${id}`);
    const authHeader = { name: 'Authorization', value: 'Splunk the-collector-token' };
    return { name: 'SIEM', url: tools.url, enabled: false, authHeader, labels: ['hr'] };
  }
  const stream = async () => ({
    path: { id: (await admin.make('/siem-streams', await onlyStream())).id },
  });

  return {
    'PATCH /retention': () => ({ body: { days: 365 } }),
    'GET /retention/preview': () => ({ query: 'days=30' }),
    'GET /sessions/{id}/tombstone': purgedSession,
    'POST /sessions/{id}/hold': async () => ({
      path: { id: (await agent.import()).id },
      body: reason,
    }),
    'DELETE /sessions/{id}/hold': async () => {
      const { id } = await agent.import();
      await admin.make(`/sessions/${id}/hold`, reason);
      return { path: { id } };
    },
    'POST /siem-streams': async () => ({ body: await onlyStream() }),
    'GET /siem-streams/{id}': stream,
    'PATCH /siem-streams/{id}': async () => ({ ...(await stream()), body: { name: 'Archive' } }),
    'DELETE /siem-streams/{id}': stream,
  };
}
