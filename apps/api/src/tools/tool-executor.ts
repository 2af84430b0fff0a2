import { Injectable } from '@nestjs/common';
import type { JsonObject } from '@signalbox/contracts';
import { Slot } from '../platform/index.ts';
import { argumentFault } from './argument-schema.ts';
import { BuiltInTool, type AnyTool, type BuiltInCall, type Settle } from './built-in-tool.ts';
import { HttpExecutor, type HttpTool, type ToolCall, type ToolResult } from './http-executor.ts';
import { cutLists } from './limits/cut-lists.ts';
import { isTemplate, type TemplateExecutor } from './template-tool.ts';
import { kindOf, type ToolRow } from './tool.entity.ts';

/** Every way for the call to go is a result. It throws only when the call's signal fires. */
export type RemoteExecutor = (tool: ToolRow, call: ToolCall) => Promise<ToolResult>;

/** Runs a tool of any kind. Only the action path may use it, or a call would escape its gate. */
@Injectable()
export class ToolExecutor {
  readonly mcp = new Slot<RemoteExecutor>('executor of MCP tools');
  readonly templates = new Slot<TemplateExecutor>('executor of template tools');

  constructor(private readonly http: HttpExecutor) {}

  /** Why the tool cannot be called with these arguments, or undefined if it can. */
  faultOf(tool: AnyTool, given: JsonObject): string | undefined {
    const fault = argumentFault(tool.inputSchema, given);
    if (isTemplate(tool)) return fault ?? this.templates.get().faultOf(tool, given);
    return fault ?? (isHttp(tool) ? this.http.faultOf(tool, given) : undefined);
  }

  async execute(
    tool: AnyTool,
    call: BuiltInCall & { timeoutMs: number },
  ): Promise<ToolResult | Settle> {
    if (tool instanceof BuiltInTool) return runBuiltIn(tool, call);

    const obstacle = whyNotRunnable(tool);
    if (obstacle) {
      const error = `The tool was not run: ${obstacle}.`;
      return { status: 'ERROR', output: null, error, latencyMs: null };
    }
    if (isTemplate(tool)) return this.templates.get().execute(tool, call);

    const sent = { ...call, idempotencyKey: call.actionId };
    const result = await (isHttp(tool)
      ? this.http.execute(tool, sent)
      : this.mcp.get()(tool, sent));
    return cutLists(result, tool.limits.maxItems);
  }
}

/** Running out of time is a result, or the job would run the call again. */
async function runBuiltIn(
  tool: BuiltInTool,
  call: BuiltInCall & { timeoutMs: number },
): Promise<ToolResult | Settle> {
  const { timeoutMs } = call;
  const timeout = AbortSignal.timeout(timeoutMs);
  try {
    return await tool.run({ ...call, signal: AbortSignal.any([call.signal, timeout]) });
  } catch (cause) {
    if (call.signal.aborted || !timeout.aborted) throw cause;
    const error = `The tool timed out after ${timeoutMs} ms.`;
    return { status: 'TIMEOUT', output: null, error, latencyMs: Math.round(timeoutMs) };
  }
}

export const FORBIDDEN_BY_SOURCE = 'its file forbids it';

/** Unlike a tool that Signalbox merely cannot run, an outside agent may not run it either. */
export function isForbiddenTool(tool: AnyTool): boolean {
  return whyNotRunnable(tool) === FORBIDDEN_BY_SOURCE;
}

/** Why Signalbox cannot run the tool, whatever its arguments. */
export function whyNotRunnable(tool: AnyTool): string | undefined {
  if (tool instanceof BuiltInTool) return undefined;
  return tool.unavailable ?? (kindOf(tool) === 'DECLARED' ? 'it has no endpoint' : undefined);
}

function isHttp(tool: AnyTool): tool is HttpTool {
  return !(tool instanceof BuiltInTool) && tool.http !== null;
}
