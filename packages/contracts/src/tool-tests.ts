import { z } from 'zod';
import { decisionSchema } from './decisions.ts';
import { jsonObjectSchema } from './fields.ts';
import { gatewayCallSchema } from './gateway.ts';

export const previewToolSchema = gatewayCallSchema.pick({ input: true });
export type PreviewTool = z.infer<typeof previewToolSchema>;

export const testToolSchema = gatewayCallSchema.pick({ input: true, approvalId: true });
export type TestTool = z.infer<typeof testToolSchema>;

export const requestPreviewSchema = z.object({
  method: z.string(),
  url: z.string(),
  headers: z.record(z.string(), z.string()).describe('Every stored value is masked'),
  body: z.string().nullable(),
});
export type RequestPreview = z.infer<typeof requestPreviewSchema>;

export const toolPreviewSchema = decisionSchema.pick({ action: true, reason: true }).extend({
  input: jsonObjectSchema.describe("With the tool's defaults and the rules' changes"),
  request: requestPreviewSchema.nullable().describe('Null if it is blocked, or not an HTTP tool'),
});
export type ToolPreview = z.infer<typeof toolPreviewSchema>;
