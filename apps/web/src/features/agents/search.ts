import { z } from 'zod';
import { param, textParam } from '../../lib/search-params.ts';

export const agentSearchSchema = z.object({
  /** The session in the chat panel. */
  session: textParam,
  /** On a narrow screen, which pane is shown. */
  pane: param(z.enum(['chat', 'about'])),
});
export type AgentSearch = z.infer<typeof agentSearchSchema>;
