import type { Client } from '@modelcontextprotocol/client';
import {
  isJsonObject,
  jsonObjectSchema,
  LIMITS,
  MCP_RESULT_FIELDS,
  type Json,
  type JsonObject,
  type McpResult,
} from '@signalbox/contracts';
import { pause, repairText, SECOND, truncate } from '../../../platform/index.ts';
import { HttpTransport } from '../transports/http-transport.ts';
import { BadAnswerError, ConnectionLostError } from '../transports/messages.ts';
import { argumentHeaders } from '../transports/mirrored-headers.ts';
import type { StdioTransport } from '../transports/stdio-transport.ts';

export const ANSWER_WITHIN_MS: number = 10 * SECOND;
export const RETRY_AFTER_MS: number = 30 * SECOND;

export interface RemoteCall {
  name: string;
  inputSchema: JsonObject;
  arguments: JsonObject;
  timeoutMs: number;
  signal: AbortSignal;
}

/** One negotiated connection to a server, which any number of calls share. */
export class Connection {
  /** Counts the reasons there have been to think that the server's tools changed. */
  doubts = 0;
  isOpen = true;

  private readonly calls = new Set<Promise<unknown>>();
  private watch: 'NONE' | 'OPEN' | 'ENDED' = 'NONE';
  private watchedAt = -Infinity;

  constructor(
    private readonly client: Client,
    private readonly transport: HttpTransport | StdioTransport,
  ) {
    client.setNotificationHandler('notifications/tools/list_changed', () => {
      this.doubts++;
    });
    client.onclose = () => {
      this.isOpen = false;
    };
  }

  get isBusy(): boolean {
    return this.calls.size > 0;
  }

  get hasLostWatch(): boolean {
    return this.watch === 'ENDED';
  }

  describe(): { software: string | null; protocolVersion: string | null } {
    const server = this.client.getServerVersion();
    return {
      software: server ? truncate(repairText(`${server.name} ${server.version}`), 200) : null,
      protocolVersion: this.client.getNegotiatedProtocolVersion() ?? null,
    };
  }

  /** Every page of the server's tools, as they came. */
  async listTools(): Promise<Json[]> {
    if (!this.client.getServerCapabilities()?.tools) return [];
    await this.startWatching();

    const tools: Json[] = [];
    const options = { signal: AbortSignal.timeout(ANSWER_WITHIN_MS) };
    let params: JsonObject = {};
    for (;;) {
      const request = { method: 'tools/list', params };
      const page = await this.client.request(request, jsonObjectSchema, options);
      if (!Array.isArray(page.tools)) throw new BadAnswerError('its answer holds no list of tools');
      if (tools.length + page.tools.length > LIMITS.mcpTools)
        throw new BadAnswerError(`it offers more than the limit of ${LIMITS.mcpTools} tools`);
      tools.push(...page.tools);
      if (Buffer.byteLength(JSON.stringify(tools)) > LIMITS.mcpListBytes)
        throw new BadAnswerError('its list of tools is too large');
      if (!page.nextCursor || page.nextCursor === params.cursor) return tools;
      params = { cursor: page.nextCursor };
    }
  }

  /** Not the SDK's `callTool`, which may send a call again and strips fields from the result. */
  async call({ name, inputSchema, timeoutMs, signal, ...call }: RemoteCall): Promise<McpResult> {
    if (!this.isOpen) throw new ConnectionLostError('the connection was closed');
    const isModern = this.client.getProtocolEra() === 'modern';
    const answer = this.client.request(
      { method: 'tools/call', params: { name, arguments: call.arguments } },
      jsonObjectSchema,
      {
        signal,
        timeout: timeoutMs,
        headers: isModern ? argumentHeaders(inputSchema, call.arguments) : undefined,
      },
    );

    this.calls.add(answer);
    try {
      return toResult(await answer);
    } finally {
      this.calls.delete(answer);
    }
  }

  /** Closes once the calls under way have ended. */
  async retire(): Promise<void> {
    this.isOpen = false;
    await Promise.allSettled(this.calls);
    await this.close();
  }

  async close(): Promise<void> {
    this.isOpen = false;
    await this.transport.close();
  }

  /** Asks to be told of changes. A stream that keeps ending is opened again only now and then. */
  private async startWatching(): Promise<void> {
    const tells = this.client.getServerCapabilities()?.tools?.listChanged;
    const isTooSoon = performance.now() - this.watchedAt < RETRY_AFTER_MS;
    if (!tells || this.watch === 'OPEN' || isTooSoon) return;
    this.watchedAt = performance.now();
    this.watch = 'OPEN';

    const settled = new AbortController();
    void this.listen(() => settled.abort())
      .catch(() => undefined)
      .finally(() => {
        const wasOpen = settled.signal.aborted;
        this.watch = wasOpen ? 'ENDED' : 'NONE';
        if (wasOpen) this.doubts++;
        settled.abort();
      });
    // Behind a buffering proxy the stream seems to open only with its first event.
    await pause(SECOND, settled.signal);
  }

  private async listen(onOpen: () => void): Promise<void> {
    if (this.client.getProtocolEra() === 'modern') {
      const subscription = await this.client.listen({ toolsListChanged: true });
      onOpen();
      await subscription.closed;
    } else if (this.transport instanceof HttpTransport) {
      await this.transport.listen(onOpen);
    }
  }
}

/** Leaves out what belongs to this connection, and not to the tool's result. */
function toResult({ _meta: meta, ...answer }: JsonObject): McpResult {
  const { content = [] } = answer;
  if (!Array.isArray(content) || !content.every((block) => isJsonObject(block) && block.type))
    throw new BadAnswerError('its content is no list of blocks');

  const fields = Object.entries({ ...answer, content } as JsonObject).filter(
    ([field, value]) => MCP_RESULT_FIELDS.includes(field) && value !== null,
  );
  const own = Object.entries(isJsonObject(meta) ? meta : {}).filter(
    ([key]) => !key.startsWith('io.modelcontextprotocol/'),
  );
  if (own.length > 0) fields.push(['_meta', Object.fromEntries(own)]);
  return Object.fromEntries(fields) as McpResult;
}
