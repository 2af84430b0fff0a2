import { Injectable } from '@nestjs/common';
import { SEARCH_TOOL_NAME } from '@signalbox/contracts';
import { ToolRegistry, BuiltInTool, type BuiltInCall, type Settle } from '../../tools/index.ts';
import { passagesText } from './passages-text.ts';
import { RunKnowledge } from './run-knowledge.ts';

const MAX_TOP_K = 20;

/** Lets a model search its agent's collections, through the same path as any other tool. */
@Injectable()
export class SearchTool extends BuiltInTool {
  readonly id = '00000000-0000-4000-8000-00000000a001';
  readonly name = SEARCH_TOOL_NAME;
  readonly source = 'knowledge';
  readonly description =
    'Searches the knowledge base, and gives the best passages with the numbers to cite them by. ' +
    'Use it when the passages that you have do not answer the question.';
  readonly inputSchema = {
    type: 'object',
    properties: {
      query: { type: 'string', minLength: 1, description: 'A question, or the words to look for' },
      topK: { type: 'integer', minimum: 1, maximum: MAX_TOP_K, description: 'How many passages' },
    },
    required: ['query'],
  };

  constructor(
    private readonly knowledge: RunKnowledge,
    registry: ToolRegistry,
  ) {
    super();
    registry.addBuiltIn(this);
  }

  async run(call: BuiltInCall): Promise<Settle> {
    const { sessionId, agentId, runId, actionId, signal } = call;
    const { query, topK } = call.arguments as { query: string; topK?: number };
    const startedAt = performance.now();
    const found = await this.knowledge.search({ runId, sessionId, agentId, query, topK }, signal);
    const latencyMs = Math.round(performance.now() - startedAt);

    return async (ctx, session) => {
      const { passages, warnings } = await this.knowledge.record(
        ctx,
        session,
        { runId, actionId },
        found,
      );
      const answer = passages.length > 0 ? passagesText(passages) : 'No passage was found.';
      return {
        status: 'SUCCESS',
        output: [...warnings, answer].join('\n\n'),
        error: null,
        latencyMs,
      };
    };
  }
}
