// Reads SIGNALBOX_URL, SIGNALBOX_AGENT_KEY and OPENAI_API_KEY. Run it with: node ai-sdk.ts
import { openai } from '@ai-sdk/openai';
import { Signalbox } from '@signalbox/sdk';
import { guardTools, recordModelCalls } from '@signalbox/sdk/ai-sdk';
import { generateText, isStepCount, tool } from 'ai';
import { z } from 'zod';

const signalbox = new Signalbox();

const refund = tool({
  description: 'Refund an order',
  inputSchema: z.object({ order: z.string(), amount: z.number() }),
  execute: ({ order, amount }) => `Refunded ${amount} for ${order}.`,
});

const support = signalbox.agent(
  async (request: string) => {
    signalbox.recordMessage(request);
    const { text } = await generateText({
      model: openai.chat('gpt-4.1-mini'),
      prompt: request,
      stopWhen: isStepCount(5),
      tools: guardTools(signalbox, { refund }), // Rules and approvals
      onLanguageModelCallEnd: recordModelCalls(signalbox), // Cost and budgets
      abortSignal: signalbox.signal, // The stop button
    });
    return text;
  },
  { name: 'support' },
);

console.log(await support('Please refund 250 for order A-1042.'));
