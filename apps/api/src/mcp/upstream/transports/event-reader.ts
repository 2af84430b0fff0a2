import type { JSONRPCMessage } from '@modelcontextprotocol/client';
import { createParser } from 'eventsource-parser';
import { SECOND } from '../../../platform/index.ts';
import { readMessages } from './messages.ts';

/** Reads the messages of an event stream, and keeps the place from which it could be resumed. */
export class EventReader {
  lastEventId: string | undefined;
  retryMs: number = SECOND;

  constructor(private readonly receive: (message: JSONRPCMessage) => void) {}

  async read(body: AsyncIterable<Buffer>): Promise<void> {
    const decoder = new TextDecoder();
    const parser = createParser({
      onRetry: (ms) => {
        this.retryMs = Math.max(ms, 100);
      },
      onEvent: ({ id, event = 'message', data }) => {
        if (id) this.lastEventId = id;
        if (event !== 'message' || data.trim() === '') return;
        for (const message of readMessages(data)) this.receive(message);
      },
    });
    for await (const chunk of body) parser.feed(decoder.decode(chunk, { stream: true }));
  }
}
