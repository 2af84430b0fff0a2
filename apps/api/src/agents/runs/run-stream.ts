import { Injectable } from '@nestjs/common';
import type { SessionEvent, TokenDelta } from '@signalbox/contracts';
import { SessionFeed, SessionScope, toFrame } from '../../ledger/index.ts';
import { outlastOutage, type Connection, type Ctx, type Frame } from '../../platform/index.ts';
import type { StartedRun } from './run-starter.ts';
import { RunsService } from './runs.service.ts';

const MAY_PAUSE = new Set([
  'approval.requested',
  'approval.decided',
  'tool.finished',
  'delegation.paused',
  // These can follow a pause before the stream has seen it.
  'delegation.held',
  'delegation.spent',
]);

/** A run as server-sent events: `run`, its events and tokens, and `done` once it ends or pauses. */
@Injectable()
export class RunStream {
  constructor(
    private readonly feed: SessionFeed,
    private readonly runs: RunsService,
    private readonly sessions: SessionScope,
  ) {}

  async *frames(connection: Connection, agentId: string, run: StartedRun): AsyncGenerator<Frame> {
    const { ctx, signal } = connection;
    const { runId, sessionId, afterSeq } = run;
    yield { event: 'run', data: { runId, sessionId } };

    let lastText: TokenDelta | undefined;
    for await (const item of this.feed.follow(connection, sessionId, afterSeq)) {
      if ('token' in item) {
        if (item.token.kind === 'text') lastText = item.token;
        yield toFrame(item);
        continue;
      }

      if (item.event.type === 'message.assistant') {
        yield* missedText(runId, item.event, lastText);
        lastText = undefined;
      }
      yield toFrame(item);

      if (await outlastOutage(signal, () => this.isLast(ctx, run, item.event))) {
        const data = await outlastOutage(signal, () => this.runs.status(ctx, { agentId, runId }));
        yield { event: 'done', data };
        return;
      }
    }
  }

  private async isLast(ctx: Ctx, run: StartedRun, event: SessionEvent): Promise<boolean> {
    if (event.type === 'run.finished') return true;
    if (!MAY_PAUSE.has(event.type) || !(await this.runs.isAtRest(ctx, run))) return false;
    const { eventCount } = await this.sessions.get(ctx, run.sessionId);
    return event.seq === eventCount;
  }
}

/** A fast model can finish before the stream listens, and the tokens must still add up to its answer. */
function* missedText(
  runId: string,
  answer: SessionEvent<'message.assistant'>,
  last: TokenDelta | undefined,
): Generator<Frame> {
  const offset = last ? last.offset + last.text.length : 0;
  const text = answer.data.text.slice(offset);
  const draftId = last?.draftId ?? answer.hash;
  if (text !== '') yield toFrame({ token: { runId, draftId, kind: 'text', offset, text } });
}
