import { once } from 'node:events';
import { connect } from 'node:net';
import type { Answer } from './client.ts';

/**
 * Sends bytes that `fetch` would refuse or mend. Like the simplest of clients, it reads nothing
 * until it has written everything.
 */
export async function sendRaw(baseUrl: string, head: string[], body = ''): Promise<Answer> {
  const { hostname, host, port } = new URL(baseUrl);
  const socket = connect(Number(port), hostname).pause();
  await once(socket, 'connect');

  const request = [...head, `host: ${host}`, 'connection: close', '', body].join('\r\n');
  await new Promise((resolve, reject) => {
    socket.once('error', reject);
    socket.write(request, (error) => (error ? reject(error) : resolve(null)));
  });

  let received = '';
  for await (const chunk of socket.setEncoding('utf8')) {
    received += chunk;
    const answer = parse(received);
    if (answer) return answer;
  }
  throw new Error(`The connection ended without a whole answer: ${received}`);
}

function parse(received: string): Answer | undefined {
  const [head = '', text] = received.split('\r\n\r\n');
  if (text === undefined) return undefined;

  const [statusLine = '', ...lines] = head.split('\r\n');
  const headers = new Headers(lines.map((line) => line.split(/: (.*)/, 2) as [string, string]));
  if (Buffer.byteLength(text) < Number(headers.get('content-length'))) return undefined;
  const body = headers.get('content-type')?.includes('json') ? JSON.parse(text) : undefined;
  return { status: Number(statusLine.split(' ')[1]), headers, text, body };
}
