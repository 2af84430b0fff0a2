export {
  BuiltInTool,
  limitsOf,
  sourceOf,
  type AnyTool,
  type BuiltInCall,
  type Settle,
} from './built-in-tool.ts';
export { withDefaults } from './argument-defaults.ts';
export { schemaFault } from './argument-schema.ts';
export { changeGate } from './gates.ts';
export type { ToolCall, ToolResult } from './http-executor.ts';
export { isForbidden } from './http-forbidden.ts';
export { isReservedHeader, mergeHeaders, missingCredential } from './http-headers.ts';
export { variablesOf } from './http-request.ts';
export { AnswerCache, type CachePlace } from './limits/answer-cache.ts';
export { ToolRates, type OverRate } from './limits/tool-rates.ts';
export { previewRequest } from './request-preview.ts';
export { risksOf } from './risks.ts';
export { maskSensitive } from './sensitive-arguments.ts';
export { ToolUses } from './statistics/tool-uses.ts';
export {
  FORBIDDEN_BY_SOURCE,
  isForbiddenTool,
  ToolExecutor,
  whyNotRunnable,
} from './tool-executor.ts';
export {
  UNSUPPORTED_TEMPLATE,
  type ReviewTemplate,
  type TemplateExecutor,
  type TemplateTool,
} from './template-tool.ts';
export { ToolRegistry } from './tool-registry.ts';
export { kindOf, ToolRow } from './tool.entity.ts';
export { ToolsModule } from './tools.module.ts';
export { ToolsService, type SourcedTool } from './tools.service.ts';
