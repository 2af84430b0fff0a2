import type { Client } from './client.ts';
import { unique } from './given.ts';

export function user(content: string) {
  return { role: 'user', content };
}

export function assistant(content: string) {
  return { role: 'assistant', content };
}

export function calling(...calls: { id?: string; name: string; arguments?: object | string }[]) {
  return {
    role: 'assistant',
    content: null,
    tool_calls: calls.map(({ id = 'call', name, arguments: given = {} }) => ({
      id,
      type: 'function',
      function: { name, arguments: typeof given === 'string' ? given : JSON.stringify(given) },
    })),
  };
}

export function result(content: string, id = 'call') {
  return { role: 'tool', tool_call_id: id, content };
}

/** Eight events. The third is the user's message. */
export const REFUND = [
  user('Please refund order 17'),
  calling({ name: 'refund', arguments: '{"order":9007199254740993123,"amount":40.5}' }),
  result('{"refunded":true}'),
  assistant('Rückerstattung erledigt ✅\u2028退款完成'),
];

/** A new agent that runs elsewhere, and a way to give it sessions. */
export async function importingAgent(admin: Client, fields: object = {}) {
  const id = unique('external');
  await admin.make('/agents', { id, name: id, kind: 'EXTERNAL', ...fields });
  return {
    id,
    import: (messages: object[] = REFUND) =>
      admin.make('/sessions/import', { agentId: id, messages }),
  };
}
