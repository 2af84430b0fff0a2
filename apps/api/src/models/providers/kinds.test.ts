import { LLMock } from '@copilotkit/aimock';
import { expect, it, onTestFinished } from 'vitest';
import { Answer } from '../calls/answer.ts';
import { KINDS } from './kinds.ts';

it("speaks the Responses API to OpenAI's own address, and asks it to store nothing", async () => {
  const mock = new LLMock({ port: 0, host: '127.0.0.1' });
  mock.onMessage('Look up', {
    toolCalls: [{ name: 'look_up', arguments: '{"id":1234567890123456789}' }],
  });
  await mock.start();
  onTestFinished(() => mock.stop());

  const baseURL = KINDS.openai.defaultBaseUrl!;
  const sent: { path: string; body: string }[] = [];
  const model = await KINDS.openai.createModel('gpt-5', {
    baseURL,
    apiKey: 'a-key-for-the-mock',
    // Only the path is kept, so the request goes to the loopback server.
    fetch: (url, init) => {
      const { pathname: path } = new URL(url as string);
      sent.push({ path, body: init?.body as string });
      return fetch(mock.url + path, init);
    },
  });

  const answer = new Answer();
  const { stream } = await model.doStream({
    prompt: [{ role: 'user', content: [{ type: 'text', text: 'Look up' }] }],
    providerOptions: KINDS.openai.callOptions?.({ baseUrl: baseURL, thinks: false }),
  });
  for await (const part of stream) answer.add(part);

  expect(sent).toEqual([{ path: '/v1/responses', body: expect.stringContaining('"store":false') }]);
  expect(answer.calls).toMatchObject([{ name: 'look_up', input: '{"id":1234567890123456789}' }]);
  expect(answer.finish?.reason.unified).toBe('tool-calls');
});
