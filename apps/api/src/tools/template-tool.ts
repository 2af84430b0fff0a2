import { isDeepStrictEqual } from 'node:util';
import type { JsonObject, ToolTemplate, UpdateTool } from '@signalbox/contracts';
import { invalid, withChanges } from '../platform/index.ts';
import { BuiltInTool, type AnyTool, type BuiltInCall, type Settle } from './built-in-tool.ts';
import type { ToolResult } from './http-executor.ts';
import type { ToolRow } from './tool.entity.ts';

export type TemplateTool = ToolRow & { template: ToolTemplate };

export interface TemplateExecutor {
  /** Why the tool cannot be called with arguments that have passed its schema. */
  faultOf(tool: TemplateTool, given: JsonObject): string | undefined;
  /** Every way for the call to go is a result. It throws only when the call's signal fires. */
  execute(
    tool: TemplateTool,
    call: BuiltInCall & { timeoutMs: number },
  ): Promise<ToolResult | Settle>;
}

export type ReviewTemplate = (
  template: ToolTemplate,
  inputSchema: JsonObject,
) => { fault: { path: keyof ToolTemplate; message: string } | undefined; writes: boolean };

export const UNSUPPORTED_TEMPLATE = 'its template holds something that is unsupported';

export function isTemplate(tool: AnyTool): tool is TemplateTool {
  return !(tool instanceof BuiltInTool) && tool.template !== null;
}

/** What an administrator's edit of the template, or of the parameters that it reads, changes. */
export function editTemplate(
  before: ToolRow,
  input: UpdateTool,
  review: ReviewTemplate,
): Partial<Pick<ToolRow, 'template' | 'unavailable' | 'permission' | 'idempotent'>> {
  if (!before.template) {
    if (input.template) throw invalid('template', 'Only a template tool has one');
    return {};
  }
  const template = withChanges(before.template, input.template ?? {});
  const { inputSchema = before.inputSchema, permission = before.permission } = input;
  if (isDeepStrictEqual([template, inputSchema], [before.template, before.inputSchema])) return {};

  const { fault, writes } = review(template, inputSchema);
  if (fault) throw invalid(`template.${fault.path}`, fault.message);
  const beginsToWrite = writes && !review(before.template, before.inputSchema).writes;
  return {
    template,
    ...(before.unavailable === UNSUPPORTED_TEMPLATE && { unavailable: null }),
    // Otherwise a crash could send its request twice, and rules would take it for a read.
    ...(beginsToWrite && { idempotent: false }),
    ...(beginsToWrite && permission === 'read' && { permission: 'write' }),
  };
}
