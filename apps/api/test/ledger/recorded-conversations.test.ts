import { expect, it } from 'vitest';
import { importingAgent } from '../support/conversations.ts';
import { startSignalbox } from '../support/signalbox.ts';
import { hasTestData, readTestData, recordedConversations } from '../support/test-data.ts';

/** The start of the longest thing that the user said, as a phrase. */
function quotationFrom(messages: any[]): string {
  const said: string[] = messages.filter(({ role }) => role === 'user').map((m) => m.content);
  const [longest = ''] = said.toSorted((a, b) => b.length - a.length);
  return `"${longest.replaceAll(/["“”]/g, ' ').split(/\s+/).slice(0, 30).join(' ')}"`;
}

it.skipIf(!hasTestData('the recorded conversations'))(
  'imports 60 recorded conversations with their counts, and finds each',
  async () => {
    await using signalbox = await startSignalbox();
    const { admin } = signalbox;
    const agent = await importingAgent(admin);
    const conversations = recordedConversations();
    const expectations: any[] = JSON.parse(readTestData('traces/conversations.expected.json'));
    expect(conversations).toHaveLength(60);

    for (const { id, messages } of conversations) {
      const expected = expectations.find((each) => each.id === id);
      const session = await agent.import(messages);
      const found = await admin.readAll(
        `/sessions?q=${encodeURIComponent(quotationFrom(messages))}`,
      );

      expect(session, id).toMatchObject({
        turns: expected.messages,
        modelCalls: expected.assistant_messages,
        toolCalls: expected.tool_calls,
        toolErrors: expected.tool_errors,
      });
      const hit = found.find((each) => each.id === session.id);
      expect(hit?.highlight.parts, id).toContainEqual(expect.objectContaining({ match: true }));
    }
    expect(await admin.read('/ledger/verify')).toMatchObject({ valid: true });
  },
);
