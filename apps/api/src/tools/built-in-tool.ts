import {
  DEFAULT_TOOL_TIMEOUT_MS,
  type BuiltInToolView,
  type JsonObject,
  type ToolLimits,
  type ToolTier,
} from '@signalbox/contracts';
import type { SessionWriter } from '../ledger/index.ts';
import type { TxCtx } from '../platform/index.ts';
import type { ToolResult } from './http-executor.ts';
import type { ToolRow } from './tool.entity.ts';

export interface BuiltInCall {
  sessionId: string;
  agentId: string;
  runId: string | null;
  actionId: string;
  /** They have passed the tool's schema. */
  arguments: JsonObject;
  signal: AbortSignal;
}

/** Gives a call's result inside the transaction that records it, so that it can add events. */
export type Settle = (ctx: TxCtx, session: SessionWriter) => Promise<ToolResult>;

/** A tool that Signalbox runs itself. It has no gate of its own, but rules apply to it. */
export abstract class BuiltInTool {
  abstract readonly id: string;
  abstract readonly name: string;
  abstract readonly source: string;
  abstract readonly description: string;
  abstract readonly inputSchema: JsonObject;
  readonly requireApproval = false;
  readonly gate = null;
  readonly permission: ToolTier = 'read';
  readonly idempotent: boolean = true;
  readonly timeoutMs: number = DEFAULT_TOOL_TIMEOUT_MS;
  /** Agents and workflow steps may name it. Otherwise the feature that it serves offers it. */
  readonly assignable: boolean = false;

  abstract run(call: BuiltInCall): Promise<Settle>;
}

export type AnyTool = ToolRow | BuiltInTool;

export function limitsOf(tool: AnyTool): ToolLimits {
  return tool instanceof BuiltInTool ? {} : tool.limits;
}

/** Where it runs. */
export function sourceOf(tool: AnyTool): string {
  if (tool instanceof BuiltInTool) return tool.source;
  return tool.http ? new URL(tool.http.url).host : (tool.source?.name ?? 'the agent');
}

export function toBuiltInView(tool: BuiltInTool): BuiltInToolView {
  const { id, name, description, inputSchema, permission, idempotent, timeoutMs } = tool;
  return { id, name, description, inputSchema, permission, idempotent, timeoutMs };
}
