import { z } from 'zod';
import { param, textParam } from '../../lib/search-params.ts';

export const FRAMEWORKS = [
  'typescript',
  'ai-sdk',
  'openai-agents',
  'langgraph',
  'python',
  'claude-code',
  'codex',
  'mcp',
  'opentelemetry',
  'http',
] as const;
export type Framework = (typeof FRAMEWORKS)[number];

export const connectSearchSchema = z.object({
  framework: param(z.enum(FRAMEWORKS)),
  agent: textParam,
});
export type ConnectSearch = z.infer<typeof connectSearchSchema>;
