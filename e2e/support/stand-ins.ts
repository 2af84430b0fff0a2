import {
  sendJson,
  startLoopback,
  type Loopback,
  type Received,
} from '../../apps/api/test/support/loopback.ts';
import {
  startScriptedModel,
  type ModelReply,
  type ModelRequest,
} from '../../apps/api/test/support/scripted-model.ts';

export { FOREVER } from '../../apps/api/test/support/scripted-model.ts';

export interface Model extends Loopback {
  /** Its own for each test, because a price is set for a name. */
  name: string;
  received: ModelRequest[];
  /** The replies to the coming calls, in order. After them it says "Done." */
  script: (...replies: ModelReply[]) => void;
}

export interface ToolServer extends Loopback {
  received: Received[];
}

export async function startModel(name: string): Promise<Model> {
  const server = await startScriptedModel();
  const replies: ModelReply[] = [];
  const received = server.script(name, () => ({
    usage: { prompt_tokens: 1200, completion_tokens: 80 },
    ...(replies.shift() ?? { text: 'Done.' }),
  }));
  return { ...server, name, received, script: (...added) => void replies.push(...added) };
}

/** Answers every path with the arguments that it was given. */
export async function startToolServer(): Promise<ToolServer> {
  const received: Received[] = [];
  const server = await startLoopback((request, response) => {
    received.push(request);
    sendJson(response, `{"confirmation": "RF-2041", "received": ${request.body || 'null'}}`);
  });
  return { ...server, received };
}
