import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { request } from 'undici';
import { expect, it } from 'vitest';
import { refusalOf } from './address-rule.ts';
import { AddressRefusedError, guardedAgent } from './guarded-agent.ts';

it('judges a name by the address that it resolves to', async () => {
  let connections = 0;
  await using server = createServer((_request, response) => response.end('reached'));
  server.on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const get = async (allowHosts: string[]) => {
    const dispatcher = guardedAgent((to) => refusalOf(to, 'untrusted', allowHosts));
    const url = `http://localhost:${(server.address() as AddressInfo).port}`;
    return (await request(url, { dispatcher, reset: true })).body.text();
  };

  await expect(get([])).rejects.toBeInstanceOf(AddressRefusedError);
  expect(connections).toBe(0);
  expect(await get(['127.0.0.1'])).toBe('reached');
});
