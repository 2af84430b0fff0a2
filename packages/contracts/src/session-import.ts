import { z } from 'zod';
import { agentIdSchema } from './agents.ts';
import { anyCaseEnum, jsonObjectSchema } from './fields.ts';
import { LIMITS } from './limits.ts';
import { modelNameSchema } from './models.ts';

const contentPartSchema = z.looseObject({ type: z.string(), text: z.string().optional() });

const chatToolCallSchema = z.object({
  id: z.string().max(500).optional(),
  function: z.object({
    name: z.string().min(1).max(200),
    arguments: z.union([z.string(), jsonObjectSchema]).nullish(),
  }),
});

/** A message in OpenAI's chat format. */
export const chatMessageSchema = z.object({
  role: anyCaseEnum(['system', 'developer', 'user', 'assistant', 'tool']),
  content: z.union([z.string(), z.array(contentPartSchema)]).nullish(),
  refusal: z.string().nullish(),
  reasoning_content: z.string().nullish(),
  tool_calls: z.array(chatToolCallSchema).max(LIMITS.toolCallsPerTurn).nullish(),
  tool_call_id: z.string().max(500).nullish(),
});
export type ChatMessage = z.infer<typeof chatMessageSchema>;

export const importSessionSchema = z.object({
  agentId: agentIdSchema,
  model: modelNameSchema.optional().describe("The model that wrote the assistant's messages"),
  messages: z.array(chatMessageSchema).min(1).max(LIMITS.importMessages),
});
export type ImportSession = z.infer<typeof importSessionSchema>;
