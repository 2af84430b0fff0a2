import { Injectable } from '@nestjs/common';
import { LIMITS, personalLabel } from '@signalbox/contracts';
import { SYSTEM_ACTOR, type Ctx } from '../platform/index.ts';
import type { BuiltInCall } from '../tools/index.ts';
import { MemoryTool, type Finish } from './memory-tool.ts';

const USUAL_COUNT = 10;
const MAX_COUNT = 50;

@Injectable()
export class RecallTool extends MemoryTool {
  readonly id = '00000000-0000-4000-8000-00000000a003';
  readonly name = 'recall_memories';
  readonly description =
    'Gives facts that were remembered about the user, the nearest to the query first. Some may ' +
    'be beside the point. Where two disagree, trust the newer.';
  readonly inputSchema = {
    type: 'object',
    properties: {
      query: {
        type: 'string',
        maxLength: LIMITS.queryCharacters,
        description: 'What you want to know. Without it you get the newest facts',
      },
      limit: { type: 'integer', minimum: 1, maximum: MAX_COUNT, description: 'How many facts' },
    },
    required: [],
  };

  protected async runFor(user: Ctx, call: BuiltInCall): Promise<Finish> {
    const { query, limit = USUAL_COUNT } = call.arguments as { query?: string; limit?: number };
    const { content: found } = await this.memories.list(user, {
      query: query?.trim(),
      size: limit,
    });

    return (_ctx, session) => {
      // The model will repeat what it recalls, so hiding this call's result would not be enough.
      if (found.length > 0) {
        const labels = [personalLabel(user.principal.actor.id), ...found.flatMap((m) => m.labels)];
        session.append(SYSTEM_ACTOR, 'memory.recalled', {
          runId: call.runId,
          actionId: call.actionId,
          memoryIds: found.map(({ id }) => id),
          labels: [...new Set(labels)].toSorted(),
        });
      }
      return {
        memories: found.map(({ content, createdAt }) => ({ fact: content, storedAt: createdAt })),
      };
    };
  }
}
