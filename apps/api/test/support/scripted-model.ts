import type { ServerResponse } from 'node:http';
import { sendJson, startLoopback, type Loopback, type Received } from './loopback.ts';

export interface ModelReply {
  /** Each item of a list is a chunk of its own. */
  text?: string | string[];
  thinking?: string;
  /** Arguments given as a string are sent as they are. */
  calls?: { name: string; arguments: object | string; id?: string }[];
  /** Null sends none. */
  usage?: object | null;
  /** After the text, keep the stream open until this settles; with `FOREVER`, until it is cut. */
  holdUntil?: Promise<unknown>;
  /** After the text, drop the connection. */
  breakOff?: boolean;
  /** Told when the client closes the connection before the answer has ended. */
  onDisconnect?: () => unknown;
  /** Refuse the request with this status. */
  status?: number;
  headers?: Record<string, string>;
}

export interface ChatMessage {
  role: string;
  content: string | null;
  tool_call_id?: string;
  tool_calls?: { id: string; function: { name: string; arguments: string } }[];
}

export interface ModelRequest extends Received {
  messages: ChatMessage[];
}

/** Replies in turn, the last one again and again; or a function of the request. */
export type Script = ModelReply[] | ((request: ModelRequest) => ModelReply);

export interface ScriptedModel extends Loopback {
  /** Gives the list in which that model's requests collect. */
  script(model: string, script: Script): ModelRequest[];
}

const USUAL_USAGE = { prompt_tokens: 100, completion_tokens: 10 };

export const FOREVER = new Promise<never>(() => {});

/** A model server that speaks OpenAI's chat protocol and says what it is told to. */
export async function startScriptedModel(): Promise<ScriptedModel> {
  const models = new Map<string, { script: Script; requests: ModelRequest[] }>();

  const server = await startLoopback((received, response) => {
    if (received.method === 'GET') {
      return sendJson(response, { data: [...models.keys()].map((id) => ({ id })) });
    }

    const { model, messages, stream, stream_options: options } = JSON.parse(received.body);
    const scripted = models.get(model);
    if (!scripted) return sendJson(response, { error: { message: `No model ${model}` } }, 404);

    const { script, requests } = scripted;
    const request = Object.assign(received, { messages });
    requests.push(request);
    const reply = Array.isArray(script)
      ? (script[requests.length - 1] ?? script.at(-1))
      : script(request);
    if (!stream && !reply?.status) return answerAtOnce(response, reply ?? {});
    return answer(response, reply ?? {}, options?.include_usage === true);
  });

  return {
    ...server,
    script(model, script) {
      const requests: ModelRequest[] = [];
      models.set(model, { script, requests });
      return requests;
    },
  };
}

async function answer(response: ServerResponse, reply: ModelReply, withUsage: boolean) {
  for (const [name, value] of Object.entries(reply.headers ?? {})) response.setHeader(name, value);
  if (reply.status) {
    sendJson(response, { error: { message: reply.text ?? 'Scripted refusal' } }, reply.status);
    return;
  }

  const send = (chunk: object) =>
    new Promise((resolve) => {
      response.write(`data: ${JSON.stringify(chunk)}\n\n`, resolve);
    });
  const sendDelta = (delta: object, finishReason: string | null = null) =>
    send({ choices: [{ index: 0, delta, finish_reason: finishReason }] });

  response.once('close', () => response.writableEnded || reply.onDisconnect?.());
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  await sendDelta({ role: 'assistant', reasoning_content: reply.thinking });
  for (const content of [reply.text ?? []].flat()) await sendDelta({ content });
  await reply.holdUntil;
  if (reply.breakOff) {
    response.socket?.end();
    return;
  }

  const calls = toolCallsOf(reply);
  for (const call of calls) await sendDelta({ tool_calls: [call] });
  await sendDelta({}, calls.length > 0 ? 'tool_calls' : 'stop');

  const { usage = USUAL_USAGE } = reply;
  if (withUsage && usage) await send({ choices: [], usage });
  response.end('data: [DONE]\n\n');
}

/** For a client that asks for no stream. */
async function answerAtOnce(response: ServerResponse, reply: ModelReply) {
  await reply.holdUntil;
  const { text = [], usage = USUAL_USAGE } = reply;
  const calls = toolCallsOf(reply);
  const message = { role: 'assistant', content: [text].flat().join(''), tool_calls: calls };
  const choice = { index: 0, message, finish_reason: calls.length > 0 ? 'tool_calls' : 'stop' };
  sendJson(response, { choices: [choice], usage });
}

function toolCallsOf(reply: ModelReply) {
  return (reply.calls ?? []).map(({ id, name, arguments: given }, index) => ({
    index,
    id: id ?? `call_${index + 1}`,
    type: 'function',
    function: { name, arguments: typeof given === 'string' ? given : JSON.stringify(given) },
  }));
}
