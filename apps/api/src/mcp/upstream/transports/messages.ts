import type { JSONRPCMessage, RequestId } from '@modelcontextprotocol/client';
import { isJsonObject, LIMITS } from '@signalbox/contracts';
import { readJson } from '../../../platform/index.ts';

/** The server certainly did not act on the request. */
export class NotRunError extends Error {}

/** Nor could it have on this connection, but it may on a new one. */
export class ConnectionLostError extends NotRunError {}

/** An answer came that cannot be used. */
export class BadAnswerError extends Error {}

/** Messages with their numbers exact. The SDK checks their shape when it is handed them. */
export function readMessages(text: string): JSONRPCMessage[] {
  const reading = readJson(text);
  if (!reading.ok) throw new BadAnswerError(`The answer ${reading.fault}`);
  return [reading.value].flat().filter(isJsonObject) as unknown as JSONRPCMessage[];
}

export function requestIdOf(message: JSONRPCMessage): RequestId | undefined {
  return 'method' in message && 'id' in message ? message.id : undefined;
}

export function answeredIdOf(message: JSONRPCMessage): RequestId | undefined {
  return 'method' in message ? undefined : message.id;
}

export function cancelledIdOf(message: JSONRPCMessage): RequestId | undefined {
  if (!('method' in message) || message.method !== 'notifications/cancelled') return undefined;
  return message.params?.requestId as RequestId | undefined;
}

export function maxAnswerBytes(request: JSONRPCMessage): number {
  const isCall = 'method' in request && request.method === 'tools/call';
  return isCall ? LIMITS.toolResponseBytes : LIMITS.mcpListBytes;
}
