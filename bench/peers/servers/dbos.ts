import { DBOS, type WorkflowHandle } from '@dbos-inc/dbos-sdk';
import Fastify from 'fastify';
import * as shared from './shared.ts';

interface Message {
  role: string;
  content: string;
  tool_call_id?: string;
  tool_calls?: { id: string; function: { arguments: string } }[];
}

const APPROVAL_SECONDS = 3600;
const parameters = { type: 'object', properties: { order: { type: 'string' } } };
const tools = [{ type: 'function', function: { ...shared.TOOL, parameters } }];

async function askModel(messages: Message[]): Promise<Message> {
  const { choices } = await shared.postJson<{ choices: [{ message: Message }] }>(
    `${shared.MODEL_URL}/chat/completions`,
    { model: shared.MODEL, messages, tools },
  );
  return choices[0].message;
}

async function untilApproved(): Promise<void> {
  await DBOS.setEvent('paused', true);
  if (!(await DBOS.recv('approval', APPROVAL_SECONDS))) throw new Error('Nobody approved.');
}

async function loop(question: string, gated: boolean): Promise<string> {
  const messages: Message[] = [
    { role: 'system', content: shared.INSTRUCTIONS },
    { role: 'user', content: question },
  ];
  for (;;) {
    const answer: Message = await DBOS.runStep(() => askModel(messages), { name: 'model' });
    if (!answer.tool_calls?.length) return answer.content;
    messages.push(answer);

    for (const call of answer.tool_calls) {
      if (gated) await untilApproved();
      const input = JSON.parse(call.function.arguments) as object;
      const output = await DBOS.runStep(() => shared.postJson(shared.TOOL_URL, input), {
        name: 'tool',
      });
      messages.push({ role: 'tool', tool_call_id: call.id, content: JSON.stringify(output) });
    }
  }
}

const agent = DBOS.registerWorkflow(loop);
DBOS.setConfig({
  name: 'benchmark',
  systemDatabaseUrl: shared.DATABASE_URL,
  systemDatabasePoolSize: shared.POOL_SIZE,
  enableOTLP: false,
  logLevel: 'error',
});
await DBOS.launch();

// A handle that is looked up by its id would poll for the result.
const paused = new Map<string, WorkflowHandle<string>>();
const app = Fastify();

app.post<{ Body: { message: string } }>('/free', async ({ body }) => ({
  text: await agent(body.message, false),
}));

app.post<{ Body: { message: string } }>('/gated', async ({ body }) => {
  const handle = await DBOS.startWorkflow(agent)(body.message, true);
  paused.set(handle.workflowID, handle);
  await DBOS.getEvent(handle.workflowID, 'paused');
  return { id: handle.workflowID };
});

app.post<{ Body: { id: string } }>('/approve', async ({ body }) => {
  await DBOS.send(body.id, true, 'approval');
  return { text: await paused.get(body.id)?.getResult() };
});

await app.listen(shared.ADDRESS);
