import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { JSONRPCMessage, RequestId, Transport } from '@modelcontextprotocol/client';
import { LIMITS } from '@signalbox/contracts';
import {
  describeBytes,
  errorCode,
  errorMessage,
  ResponseTooLargeError,
} from '../../../platform/index.ts';
import { idAtEdge, LineReader, type Line } from './line-reader.ts';
import {
  answeredIdOf,
  BadAnswerError,
  cancelledIdOf,
  ConnectionLostError,
  maxAnswerBytes,
  NotRunError,
  readMessages,
  requestIdOf,
} from './messages.ts';
import { startProgram, stopProgram, type Launch } from './program.ts';

const KEPT_OF_STDERR = 4000;

interface Awaited {
  maxBytes: number;
  resolve: () => void;
  reject: (error: unknown) => void;
}

/**
 * A program's input and output. The SDK's own transport rounds long numbers, ends the program over
 * one large answer, and leaves its children running. Here `send` settles with the answer.
 */
export class StdioTransport implements Transport {
  onmessage: Transport['onmessage'];
  onclose: Transport['onclose'];
  /** The end of it. By this and `pid` the SDK knows to negotiate as it must over stdio. */
  stderr = '';
  pid: number | undefined = undefined;
  /** How the program ended, once it has. */
  ending: string | undefined;

  private starting: Promise<ChildProcessWithoutNullStreams> | undefined;
  private child: ChildProcessWithoutNullStreams | undefined;
  private readonly awaited = new Map<RequestId, Awaited>();

  constructor(private readonly launch: Launch) {}

  async start(): Promise<void> {
    this.starting = startProgram(this.launch);
    const child = await this.starting.catch((error: unknown) => {
      const cause = errorCode(error) === 'ENOENT' ? 'it was not found' : errorMessage(error);
      throw new NotRunError(`${this.launch.command} could not be started: ${cause}`);
    });
    this.child = child;
    this.pid = child.pid;

    const lines = new LineReader(LIMITS.mcpListBytes);
    child.stdout.on('data', (chunk: Buffer) => {
      for (const line of lines.feed(chunk)) this.receive(line);
    });
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      this.stderr = (this.stderr + text).slice(-KEPT_OF_STDERR);
    });
    child.once('exit', (code, signal) => {
      this.ending = `the program ended with ${signal ?? `status ${code}`}`;
    });
    child.once('close', () => {
      this.awaited.clear();
      this.onclose?.();
    });
  }

  send(message: JSONRPCMessage): Promise<void> {
    const { child } = this;
    if (!child?.stdin.writable || this.ending)
      return Promise.reject(new ConnectionLostError(this.ending ?? 'the program has stopped'));
    child.stdin.write(`${JSON.stringify(message)}\n`);

    this.take(cancelledIdOf(message))?.resolve();
    const id = requestIdOf(message);
    if (id === undefined) return Promise.resolve();
    return new Promise((resolve, reject) => {
      this.awaited.set(id, { maxBytes: maxAnswerBytes(message), resolve, reject });
    });
  }

  async close(): Promise<void> {
    const child = await this.starting?.catch(() => undefined);
    if (child) await stopProgram(child);
  }

  private receive({ text, bytes }: Line): void {
    let messages: JSONRPCMessage[];
    try {
      if (bytes > LIMITS.mcpListBytes) throw new BadAnswerError();
      messages = readMessages(text);
    } catch (error) {
      // Without an id it is a log line, which many programs print here.
      const awaited = this.take(idAtEdge(text));
      return awaited?.reject(bytes > awaited.maxBytes ? tooLarge(awaited) : error);
    }

    for (const message of messages) {
      const awaited = this.take(answeredIdOf(message));
      if (awaited && bytes > awaited.maxBytes) awaited.reject(tooLarge(awaited));
      else this.onmessage?.(message);
      awaited?.resolve();
    }
  }

  private take(id: RequestId | undefined): Awaited | undefined {
    if (id === undefined) return undefined;
    const awaited = this.awaited.get(id);
    this.awaited.delete(id);
    return awaited;
  }
}

function tooLarge({ maxBytes }: Awaited): Error {
  return new ResponseTooLargeError(
    `The response is larger than the limit of ${describeBytes(maxBytes)}`,
  );
}
