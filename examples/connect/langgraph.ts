// Reads SIGNALBOX_URL, SIGNALBOX_AGENT_KEY and OPENAI_API_KEY. Run it with: node langgraph.ts
import { tool } from '@langchain/core/tools';
import { MessagesAnnotation, START, StateGraph } from '@langchain/langgraph';
import { ToolNode, toolsCondition } from '@langchain/langgraph/prebuilt';
import { ChatOpenAI } from '@langchain/openai';
import { Signalbox } from '@signalbox/sdk';
import { guardTools, recordModelCalls } from '@signalbox/sdk/langgraph';
import { z } from 'zod';

const signalbox = new Signalbox();

const refund = tool(({ order, amount }) => `Refunded ${amount} for ${order}.`, {
  name: 'refund',
  description: 'Refund an order',
  schema: z.object({ order: z.string(), amount: z.number() }),
});

const tools = guardTools(signalbox, [refund]); // Rules and approvals
const model = new ChatOpenAI({ model: 'gpt-4.1-mini' }).bindTools(tools);

const graph = new StateGraph(MessagesAnnotation)
  .addNode('model', async ({ messages }) => ({ messages: [await model.invoke(messages)] }))
  .addNode('tools', new ToolNode(tools))
  .addEdge(START, 'model')
  .addConditionalEdges('model', toolsCondition)
  .addEdge('tools', 'model')
  .compile();

const support = signalbox.agent(
  async (request: string) => {
    signalbox.recordMessage(request);
    const { messages } = await graph.invoke(
      { messages: [{ role: 'user', content: request }] },
      {
        callbacks: [recordModelCalls(signalbox)], // Cost and budgets
        signal: signalbox.signal, // The stop button
      },
    );
    return messages.at(-1)?.text;
  },
  { name: 'support' },
);

console.log(await support('Please refund 250 for order A-1042.'));
