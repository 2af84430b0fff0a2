import { randomUUID } from 'node:crypto';
import { tool } from '@langchain/core/tools';
import { Command, interrupt, MessagesAnnotation, START, StateGraph } from '@langchain/langgraph';
import { PostgresSaver } from '@langchain/langgraph-checkpoint-postgres';
import { ToolNode, toolsCondition } from '@langchain/langgraph/prebuilt';
import { ChatOpenAI } from '@langchain/openai';
import Fastify from 'fastify';
import { Pool } from 'pg';
import { z } from 'zod';
import * as shared from './shared.ts';

type State = typeof MessagesAnnotation.State;

const checkpointer = new PostgresSaver(
  new Pool({ connectionString: shared.DATABASE_URL, max: shared.POOL_SIZE }),
);
await checkpointer.setup();

function graph({ gated }: { gated: boolean }) {
  const refund = tool(
    async (input: object) => {
      if (gated) interrupt(input);
      return JSON.stringify(await shared.postJson(shared.TOOL_URL, input));
    },
    { ...shared.TOOL, schema: z.object({ order: z.string() }) },
  );
  const model = new ChatOpenAI({
    model: shared.MODEL,
    apiKey: 'unused',
    configuration: { baseURL: shared.MODEL_URL },
  }).bindTools([refund]);
  const instructions = { role: 'system', content: shared.INSTRUCTIONS };

  return new StateGraph(MessagesAnnotation)
    .addNode('model', async ({ messages }: State) => ({
      messages: [await model.invoke([instructions, ...messages])],
    }))
    .addNode('tools', new ToolNode([refund]))
    .addEdge(START, 'model')
    .addConditionalEdges('model', toolsCondition)
    .addEdge('tools', 'model')
    .compile({ checkpointer });
}

const graphs = { free: graph({ gated: false }), gated: graph({ gated: true }) };
const inThread = (id: string) => ({ configurable: { thread_id: id } });
const app = Fastify();

for (const [name, compiled] of Object.entries(graphs)) {
  app.post<{ Body: { message: string } }>(`/${name}`, async ({ body }) => {
    const id = randomUUID();
    const input = { messages: [{ role: 'user', content: body.message }] };
    const { messages } = await compiled.invoke(input, inThread(id));
    return { id, text: messages.at(-1)?.content };
  });
}

app.post<{ Body: { id: string } }>('/approve', async ({ body }) => {
  const { messages } = await graphs.gated.invoke(new Command({ resume: true }), inThread(body.id));
  return { text: messages.at(-1)?.content };
});

await app.listen(shared.ADDRESS);
