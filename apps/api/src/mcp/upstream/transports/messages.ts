import {
  isJSONRPCErrorResponse,
  isJSONRPCResultResponse,
  type JSONRPCMessage,
  type RequestId,
} from '@modelcontextprotocol/client';
import { isJsonObject, LIMITS, type JsonObject } from '@signalbox/contracts';
import { readJson } from '../../../platform/index.ts';

/** The server certainly did not act on the request. */
export class NotRunError extends Error {}

/** Nor could it have on this connection, but it may on a new one. */
export class ConnectionLostError extends NotRunError {}

/** What came back is no answer that MCP knows, so it tells nothing of what the server did. */
export class BadAnswerError extends Error {}

/** Messages with their numbers exact. */
export function readMessages(text: string): JSONRPCMessage[] {
  const reading = readJson(text);
  if (!reading.ok) throw new BadAnswerError(`the answer ${reading.fault}`);
  const messages = [reading.value].flat().filter(isJsonObject);
  if (messages.some(isMalformedAnswer))
    throw new BadAnswerError('the answer is not valid JSON-RPC');
  return messages as unknown as JSONRPCMessage[];
}

/** The SDK would pass over it, and leave its request waiting. */
function isMalformedAnswer(message: JsonObject): boolean {
  if (message.id === undefined || message.id === null || 'method' in message) return false;
  return !isJSONRPCResultResponse(message) && !isJSONRPCErrorResponse(message);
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
