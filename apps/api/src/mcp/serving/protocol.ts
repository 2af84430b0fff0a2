/* oxlint-disable typescript/no-deprecated -- `McpServer` needs every tool registered for each request. */
import {
  ProtocolError,
  ProtocolErrorCode,
  Server,
  type CallToolResult,
  type RequestId,
} from '@modelcontextprotocol/server';
import { Injectable } from '@nestjs/common';
import type { JsonObject } from '@signalbox/contracts';
import { Logger, Problem, problemOf } from '../../platform/index.ts';
import { Cancellations } from './calls/cancellations.ts';
import { progressOf, type Progress } from './calls/progress.ts';
import { failure } from './calls/results.ts';
import { ToolCalls } from './calls/tool-calls.ts';
import { IDENTITY } from './identity.ts';
import type { McpCaller } from './mcp-caller.ts';
import { Offers } from './offers/offers.ts';

const INSTRUCTIONS =
  'Signalbox checks and records each call, and may hold one for a person to approve. When a ' +
  'result says that a call is pending, make the same call again with the same arguments.';

export interface CallMessage {
  id: RequestId;
  name: string;
  input: JsonObject;
}

/** What Signalbox answers in MCP, whichever transport brought the message. */
@Injectable()
export class Protocol {
  constructor(
    private readonly calls: ToolCalls,
    private readonly cancellations: Cancellations,
    private readonly logger: Logger,
    private readonly offers: Offers,
  ) {}

  async call(
    caller: McpCaller,
    { id, name, input }: CallMessage,
    progress: Progress,
  ): Promise<CallToolResult> {
    using cancellation = this.cancellations.watch(caller, id);
    return await this.calls.make(caller, { name, input, progress, left: cancellation.signal });
  }

  /** For one request. `begun` is its call, if that has been made already. */
  serverFor(caller: McpCaller, begun?: Promise<CallToolResult>): Server {
    const server = new Server(IDENTITY, {
      capabilities: { tools: {} },
      instructions: INSTRUCTIONS,
    });

    server.setRequestHandler('tools/list', async () => {
      try {
        return { tools: await this.offers.list(caller.ctx) };
      } catch (error) {
        throw new ProtocolError(ProtocolErrorCode.InternalError, this.explain(error).message);
      }
    });

    server.setRequestHandler('tools/call', async ({ params }, { mcpReq }) => {
      using progress = progressOf(mcpReq);
      const input = (params.arguments ?? {}) as JsonObject;
      const outcome =
        begun ?? this.call(caller, { id: mcpReq.id, name: params.name, input }, progress);
      return await outcome.catch((error: unknown) => this.refusal(error));
    });

    server.setNotificationHandler('notifications/cancelled', ({ params: { requestId } }) => {
      if (requestId !== undefined) this.cancellations.cancel(caller, requestId);
    });
    return server;
  }

  /** An unknown tool is an error of the protocol. Anything else is for the model to read. */
  private refusal(error: unknown): CallToolResult {
    const { message, extras } = this.explain(error);
    const unknownTool = extras.errors?.find(({ path }) => path === 'tool');
    if (unknownTool) throw new ProtocolError(ProtocolErrorCode.InvalidParams, unknownTool.message);
    return failure(message);
  }

  private explain(error: unknown): Problem {
    if (!(error instanceof Problem)) this.logger.error('An MCP request failed', error);
    return problemOf(error);
  }
}
