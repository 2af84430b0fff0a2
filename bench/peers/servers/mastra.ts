import { Agent } from '@mastra/core/agent';
import { Mastra } from '@mastra/core/mastra';
import { createTool } from '@mastra/core/tools';
import { createNodeServer } from '@mastra/deployer/server';
import { Memory } from '@mastra/memory';
import { PostgresStore } from '@mastra/pg';
import { z } from 'zod';
import * as shared from './shared.ts';

function agent(id: string, requireApproval: boolean): Agent {
  const refund = createTool({
    id: shared.TOOL.name,
    description: shared.TOOL.description,
    inputSchema: z.object({ order: z.string() }),
    requireApproval,
    execute: (input: object) => shared.postJson(shared.TOOL_URL, input),
  });
  return new Agent({
    id,
    name: id,
    instructions: shared.INSTRUCTIONS,
    model: { id: `stand-in/${shared.MODEL}`, url: shared.MODEL_URL, apiKey: 'unused' },
    tools: { refund },
    // Without a memory, a finished run leaves nothing in the database.
    memory: new Memory(),
  });
}

const storage = new PostgresStore({
  id: 'postgres',
  connectionString: shared.DATABASE_URL,
  max: shared.POOL_SIZE,
});
await storage.init();

const agents = { free: agent('free', false), gated: agent('gated', true) };
// This is the server that `mastra build` makes.
await createNodeServer(new Mastra({ agents, storage, logger: false, server: shared.ADDRESS }));
