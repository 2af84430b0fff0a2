import { Injectable } from '@nestjs/common';
import type { Json } from '@signalbox/contracts';
import { Authenticator } from '../access/index.ts';
import { Transcript, type SessionWriter } from '../ledger/index.ts';
import { Problem, SYSTEM, type Ctx, type TxCtx } from '../platform/index.ts';
import { BuiltInTool, type BuiltInCall, type Settle, type ToolResult } from '../tools/index.ts';
import { MemoriesService } from './memories.service.ts';

/** Gives a call's output, in the transaction that records it. */
export type Finish = (ctx: TxCtx, session: SessionWriter) => Json | Promise<Json>;

const NO_USER = 'Memories belong to a user, and this session has none. Go on without them.';

/** A tool that acts as its session's user, with the labels that they hold now. */
@Injectable()
export abstract class MemoryTool extends BuiltInTool {
  readonly source = 'memory';
  override readonly assignable = true;

  constructor(
    protected readonly memories: MemoriesService,
    private readonly authenticator: Authenticator,
    private readonly transcript: Transcript,
  ) {
    super();
  }

  /** It and its `Finish` may throw a `Problem`, which the model is told. */
  protected abstract runFor(user: Ctx, call: BuiltInCall): Promise<Finish>;

  async run(call: BuiltInCall): Promise<Settle> {
    const startedAt = performance.now();
    const result = (output: Json, error: string | null): ToolResult => ({
      status: error === null ? 'SUCCESS' : 'ERROR',
      output,
      error,
      latencyMs: Math.round(performance.now() - startedAt),
    });

    const { userId } = await this.transcript.summary(SYSTEM, call.sessionId);
    const user = userId === null ? undefined : await this.authenticator.rightsOf(SYSTEM, userId);
    const finish = user ? await this.runFor(user, call).catch(messageOf) : NO_USER;

    return async (ctx, session) => {
      if (typeof finish === 'string') return result(null, finish);
      try {
        return result(await finish(ctx, session), null);
      } catch (error) {
        return result(null, messageOf(error));
      }
    };
  }
}

function messageOf(error: unknown): string {
  if (error instanceof Problem) return error.message;
  throw error;
}
