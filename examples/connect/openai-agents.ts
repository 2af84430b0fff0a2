// Reads SIGNALBOX_URL, SIGNALBOX_AGENT_KEY and OPENAI_API_KEY. Run it with: node openai-agents.ts
import { Agent, OpenAIProvider, Runner, tool } from '@openai/agents';
import { Signalbox } from '@signalbox/sdk';
import { guardTools, recordModelCalls } from '@signalbox/sdk/openai-agents';
import { z } from 'zod';

const signalbox = new Signalbox();

const refund = tool({
  name: 'refund',
  description: 'Refund an order',
  parameters: z.object({ order: z.string(), amount: z.number() }),
  execute: ({ order, amount }) => `Refunded ${amount} for ${order}.`,
});

const agent = new Agent({
  name: 'Support',
  model: 'gpt-4.1-mini',
  tools: guardTools(signalbox, [refund]), // Rules and approvals
});

const provider = new OpenAIProvider({ useResponses: false });
const runner = new Runner({
  modelProvider: recordModelCalls(signalbox, provider), // Cost and budgets
});

const support = signalbox.agent(
  async (request: string) => {
    signalbox.recordMessage(request);
    const { finalOutput } = await runner.run(agent, request, {
      signal: signalbox.signal, // The stop button
    });
    return finalOutput;
  },
  { name: 'support' },
);

console.log(await support('Please refund 250 for order A-1042.'));
