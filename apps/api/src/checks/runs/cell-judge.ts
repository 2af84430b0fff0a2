import { Injectable } from '@nestjs/common';
import type { SessionEvent } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { SessionCommits, type SessionWriter } from '../../ledger/index.ts';
import { Masker, repairText, truncate, type TxCtx } from '../../platform/index.ts';
import { Observations } from '../scoring/observations.ts';
import { errored, score } from '../scoring/score.ts';
import { scenarioOf } from './rows.ts';
import { RunProgress } from './run-progress.ts';

const KEPT_ANSWER_CHARACTERS = 4000;

/** Scores a cell, in the transaction that ends its session. */
@Injectable()
export class CellJudge {
  constructor(
    private readonly masker: Masker,
    private readonly observations: Observations,
    private readonly progress: RunProgress,
    commits: SessionCommits,
  ) {
    commits.onEnded((ctx, session) => this.afterSession(ctx, session));
  }

  private async afterSession(ctx: TxCtx, session: SessionWriter): Promise<void> {
    const { id, origin, status } = session.state;
    if (origin !== 'CHECK') return;
    const held = await this.progress.hold(ctx, sql`session_id = ${id}`);
    // Its run may have been cancelled, or its user may have continued the session.
    if (held?.cell.status !== 'RUNNING') return;

    if (status !== 'COMPLETED') {
      const events = session.added.map(({ event }) => event as SessionEvent);
      const error = events.findLast((event) => event.type === 'run.finished')?.data.error;
      return this.progress.settle(held, errored(error ?? `The session ended as ${status}.`));
    }

    const observed = await this.observations.of(ctx, id);
    const verdict = score(scenarioOf(held), held.run.suite.sources, observed);
    const answer = this.masker.maskText(observed.answer);
    await this.progress.settle(held, {
      ...verdict,
      // An excerpt could hold a piece of a secret that is too short to be recognised.
      failures: verdict.failures.map(({ kind, message, excerpt }) => ({
        kind,
        message: this.masker.maskText(message),
        excerpt: answer === observed.answer ? excerpt : null,
      })),
      answer: repairText(truncate(answer, KEPT_ANSWER_CHARACTERS)),
    });
  }
}
