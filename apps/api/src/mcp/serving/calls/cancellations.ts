import type { RequestId } from '@modelcontextprotocol/server';
import { Injectable } from '@nestjs/common';
import { Bus, sha256, type Channel } from '../../../platform/index.ts';
import type { McpCaller } from '../mcp-caller.ts';

/**
 * A client of the older protocol gives up on a call by a second request, which may reach another
 * server, and leaves the first one's connection open.
 */
@Injectable()
export class Cancellations {
  constructor(private readonly bus: Bus) {}

  cancel(caller: McpCaller, requestId: RequestId): void {
    this.bus.publish(channelOf(caller, requestId), null);
  }

  /** The signal fires when the caller has left, in whichever way. */
  watch(caller: McpCaller, requestId: RequestId): Disposable & { signal: AbortSignal } {
    const cancelled = new AbortController();
    const subscription = this.bus.subscribe(channelOf(caller, requestId), () => cancelled.abort());
    return { ...subscription, signal: AbortSignal.any([caller.signal, cancelled.signal]) };
  }
}

function channelOf({ keyHash, clientId }: McpCaller, requestId: RequestId): Channel<null> {
  return { name: `mcp-cancelled:${sha256(JSON.stringify([keyHash, clientId, requestId]))}` };
}
