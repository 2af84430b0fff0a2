import { Injectable } from '@nestjs/common';
import { LIMITS } from '@signalbox/contracts';
import { demand, type Ctx } from '../platform/index.ts';
import type { BuiltInCall } from '../tools/index.ts';
import { MemoryTool, type Finish } from './memory-tool.ts';

@Injectable()
export class StoreTool extends MemoryTool {
  readonly id = '00000000-0000-4000-8000-00000000a002';
  readonly name = 'store_memory';
  readonly description =
    'Remembers one lasting fact about the user, such as a preference, for later conversations.';
  readonly inputSchema = {
    type: 'object',
    properties: {
      fact: {
        type: 'string',
        pattern: String.raw`\S`,
        maxLength: LIMITS.memoryCharacters,
        description: 'One sentence that makes sense by itself',
        // Keeps the fact out of what the session's readers see of the call.
        writeOnly: true,
      },
    },
    required: ['fact'],
  };
  override readonly permission = 'write';

  /** The fact is stored together with the call's outcome, so repeating a lost call is safe. */
  protected async runFor(user: Ctx, call: BuiltInCall): Promise<Finish> {
    demand(user, 'memories:create');
    const fact = await this.memories.prepare(call.arguments.fact as string);
    return async ({ tx }) => ({
      memoryId: await this.memories.learn({ ...user, tx }, fact, call.sessionId),
    });
  }
}
