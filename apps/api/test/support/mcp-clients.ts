import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';

export const IDENTITY = { name: 'test-client', version: '1.0.0' };

/** The official client's present major version. With `auto` it speaks the newest protocol. */
export async function connectV2(
  url: string,
  headers: Record<string, string>,
  mode: 'auto' | 'legacy' = 'auto',
): Promise<Client & AsyncDisposable> {
  const client = new Client(IDENTITY, { versionNegotiation: { mode } });
  await client.connect(
    new StreamableHTTPClientTransport(new URL(url), { requestInit: { headers } }),
  );
  return Object.assign(client, { [Symbol.asyncDispose]: () => client.close() });
}
