import { describe, expect, it } from 'vitest';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';

const { admin, given } = await signalboxForFile();

const MOSTLY_CACHED = {
  prompt_tokens: 1000,
  completion_tokens: 100,
  prompt_tokens_details: { cached_tokens: 800 },
};

async function sessionWith(usage: object | null, model?: string) {
  const agent = await given.agent([{ text: 'Hi.', usage }], { model });
  const { sessionId } = await admin.make(agent.runs, { message: 'Hi' });
  return { agent, session: await admin.read(`/sessions/${sessionId}`) };
}

describe('cost', () => {
  it('counts and prices cached tokens once, and keeps what the provider reported', async () => {
    const { session } = await sessionWith(MOSTLY_CACHED, 'gpt-4o');

    expect(session).toMatchObject({
      inputTokens: 1000,
      outputTokens: 100,
      costUsd: (200 * 2.5 + 800 * 1.25 + 100 * 10) / 1e6,
    });
    expect(await eventsOf(admin, session.id, 'message.assistant')).toMatchObject([
      { usage: { cacheReadTokens: 800, raw: MOSTLY_CACHED }, priceSource: 'list: openai/gpt-4o' },
    ]);
  });

  it.each(['a-model-nobody-sells', 'deepseek-r1:8b'])(
    'of %s is unpriced, not zero',
    async (model) => {
      const { session } = await sessionWith(MOSTLY_CACHED, model);

      expect(session).toMatchObject({ inputTokens: 1000, costUsd: null, unpricedCalls: 1 });
    },
  );

  it('without reported usage is unknown, not zero', async () => {
    const { agent, session } = await sessionWith(null, 'gpt-4o');

    expect(JSON.parse(agent.requests[0]!.body).stream_options).toEqual({ include_usage: true });
    expect(session).toMatchObject({ inputTokens: null, outputTokens: null, costUsd: null });
  });

  it('of impossible figures is flagged, not clamped', async () => {
    const { session } = await sessionWith({ ...MOSTLY_CACHED, prompt_tokens: 10 }, 'gpt-4o');

    expect(await eventsOf(admin, session.id, 'message.assistant')).toMatchObject([
      { costUsd: null, priceSource: expect.stringContaining('more cached than input') },
    ]);
  });

  it('follows an override from then on, and adds up by model', async () => {
    const { agent, session } = await sessionWith(MOSTLY_CACHED, 'gpt-4o');
    await admin.make('/prices', {
      model: 'gpt-4o',
      inputPerMillion: 1,
      outputPerMillion: 2,
      cacheReadPerMillion: 0.5,
    });
    await admin.make(agent.runs, { message: 'Again', sessionId: session.id });
    const { model: unknown } = await given.agent([{ text: 'Hi.' }]);
    await admin.patch(`/agents/${agent.id}`, { model: unknown });
    await admin.make(agent.runs, { message: 'Once more', sessionId: session.id });

    const answers = await eventsOf(admin, session.id, 'message.assistant');

    expect(answers.map(({ costUsd }) => costUsd)).toEqual([0.0025, 0.0008, null]);
    expect(await admin.read(`/sessions/${session.id}`)).toMatchObject({
      costUsd: 0.0033,
      unpricedCalls: 1,
      models: [
        { model: 'gpt-4o', calls: 2, inputTokens: 2000, costUsd: 0.0033 },
        { model: unknown, calls: 1, costUsd: null },
      ],
    });
  });
});
