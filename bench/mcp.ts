import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Client } from '@modelcontextprotocol/client';
import { runSql } from '../apps/api/test/support/install.ts';
import { connectV2 } from '../apps/api/test/support/mcp-clients.ts';
import { registerFixture } from '../apps/api/test/support/mcp-fixture.ts';
import { OutsideAgent } from '../apps/api/test/support/outside.ts';
import { compare, MANY_SAMPLES, miss, timed } from './compare.ts';
import type { Stage } from './stage.ts';

const MAX_ADDED_MS = 5;

/** The official client calls one tool of one server, directly and through Signalbox. */
export async function measureMcpProxy(
  { admin, databaseUrl }: Stage,
  resources: AsyncDisposableStack,
): Promise<void> {
  const upstreamUrl = await startUpstream(resources);
  await registerFixture(admin, upstreamUrl);
  const { api } = await OutsideAgent.create(admin);

  let sent = 0;
  const call = async (client: Client): Promise<void> => {
    const result = await client.callTool({ name: 'mirror', arguments: { order: ++sent } });
    if (result.isError) throw new Error(`A call failed: ${JSON.stringify(result.content)}`);
  };

  for (const mode of ['auto', 'legacy'] as const) {
    const direct = resources.use(await connectV2(upstreamUrl, {}, mode));
    const proxied = resources.use(await connectV2(`${api.baseUrl}/mcp`, api.headers, mode));
    console.log(`An MCP call, in protocol ${proxied.getNegotiatedProtocolVersion()}`);
    const [alone = 0, through = 0] = await compare(
      Infinity,
      {
        Direct: timed(() => call(direct)),
        'Through Signalbox': timed(() => call(proxied)),
      },
      MANY_SAMPLES,
    );
    console.log(`The proxy adds ${(through - alone).toFixed(2)} ms at the median.`);
    if (through - alone > MAX_ADDED_MS) miss(`The proxy adds more than ${MAX_ADDED_MS} ms.`);
  }

  const [{ count }] = (await runSql(
    databaseUrl,
    `SELECT count(*) FROM ledger_events WHERE type = 'tool.finished'`,
  )) as [{ count: string }];
  if (Number(count) !== sent / 2) miss(`${sent / 2} calls ran, but ${count} are in the ledger.`);
}

async function startUpstream(resources: AsyncDisposableStack): Promise<string> {
  const upstream = fork(join(import.meta.dirname, 'mcp-upstream.ts'));
  resources.defer(async () => {
    upstream.disconnect();
    await once(upstream, 'exit');
  });
  const [url] = (await once(upstream, 'message')) as [string];
  return url;
}
