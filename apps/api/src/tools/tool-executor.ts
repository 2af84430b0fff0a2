import { Injectable } from '@nestjs/common';
import type { JsonObject } from '@signalbox/contracts';
import { argumentFault } from './argument-schema.ts';
import { BuiltInTool, type AnyTool, type BuiltInCall, type Settle } from './built-in-tool.ts';
import { HttpExecutor, type ToolResult } from './http-executor.ts';

/** Runs a tool of any kind. Only the action path may use it, or a call would escape its gate. */
@Injectable()
export class ToolExecutor {
  constructor(private readonly http: HttpExecutor) {}

  /** Why the tool cannot be called with these arguments, or undefined if it can. */
  faultOf(tool: AnyTool, given: JsonObject): string | undefined {
    return tool instanceof BuiltInTool
      ? argumentFault(tool.inputSchema, given)
      : this.http.faultOf(tool, given);
  }

  execute(tool: AnyTool, call: BuiltInCall & { timeoutMs: number }): Promise<ToolResult | Settle> {
    if (tool instanceof BuiltInTool) {
      const signal = AbortSignal.any([call.signal, AbortSignal.timeout(call.timeoutMs)]);
      return tool.run({ ...call, signal });
    }
    return this.http.execute(tool, { ...call, idempotencyKey: call.actionId });
  }
}
