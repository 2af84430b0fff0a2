import { Injectable } from '@nestjs/common';
import { SYSTEM } from '../../platform/index.ts';
import {
  ToolExecutor,
  ToolRegistry,
  whyNotRunnable,
  type ToolCall,
  type ToolResult,
  type ToolRow,
} from '../../tools/index.ts';
import type { Connection } from './connections/connection.ts';
import { causeOf, failureOf, notRun, type Failure } from './connections/failures.ts';
import { ServerLinks } from './connections/server-links.ts';
import { ConnectionLostError, NotRunError } from './transports/messages.ts';

type Outcome = Omit<ToolResult, 'latencyMs'>;

/** Sends a call to its MCP server. On a connection that is ready it makes no query. */
@Injectable()
export class McpExecutor {
  constructor(
    private readonly links: ServerLinks,
    private readonly registry: ToolRegistry,
    executor: ToolExecutor,
  ) {
    executor.mcp.fill(async (tool, call) => {
      const startedAt = performance.now();
      const outcome = await this.send(tool, call, startedAt + call.timeoutMs);
      return { ...outcome, latencyMs: Math.round(performance.now() - startedAt) };
    });
  }

  private async send(
    tool: ToolRow,
    call: ToolCall,
    deadline: number,
    mayReconnect = true,
  ): Promise<Outcome> {
    const { id: serverId = '', remoteName = '' } = tool.source ?? {};
    const connection =
      this.links.readyConnection(serverId) ?? (await this.prepare(tool, serverId, call, deadline));
    if ('error' in connection) return { ...connection, output: null };

    try {
      const output = await connection.call({
        name: remoteName,
        inputSchema: tool.inputSchema,
        arguments: call.arguments,
        timeoutMs: deadline - performance.now(),
        signal: call.signal,
      });
      if (output.isError !== true) return { status: 'SUCCESS', output, error: null };
      return { status: 'ERROR', output, error: 'The tool reported an error.' };
    } catch (error) {
      call.signal.throwIfAborted();
      // The server may come back with other tools, so the next call looks first.
      connection.doubts++;
      // Only here is a call tried again: it was turned away before any tool saw it.
      if (error instanceof ConnectionLostError && mayReconnect)
        return this.send(tool, call, deadline, false);
      return { ...failureOf(error, call.timeoutMs), output: null };
    }
  }

  /** Connects and looks at the server's tools, which may put this one on hold. */
  private async prepare(
    tool: ToolRow,
    serverId: string,
    call: ToolCall,
    deadline: number,
  ): Promise<Connection | Failure> {
    let connection: Connection;
    try {
      const link = await this.links.load(serverId);
      connection = await within(link.connect(), deadline - performance.now(), call.signal);
    } catch (error) {
      call.signal.throwIfAborted();
      return notRun(`its MCP server could not be reached: ${causeOf(error)}`);
    }

    const current = await this.registry.byId(SYSTEM, tool.id);
    const obstacle = current ? whyNotRunnable(current) : 'it has been deleted';
    return obstacle ? notRun(obstacle) : connection;
  }
}

/** Stops waiting, while the work goes on for the other calls that share it. */
async function within<Value>(
  work: Promise<Value>,
  ms: number,
  signal: AbortSignal,
): Promise<Value> {
  const { promise: late, reject } = Promise.withResolvers<never>();
  const giveUp = (): void => reject(new NotRunError('it did not answer in time'));
  const timer = setTimeout(giveUp, signal.aborted ? 0 : ms);
  signal.addEventListener('abort', giveUp);
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', giveUp);
  }
}
