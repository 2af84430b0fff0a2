import { isDeepStrictEqual } from 'node:util';
import { LRUCache } from 'lru-cache';
import type { TxCtx } from '../context.ts';

/** A wrong guess costs about as much as this many right ones save. */
const STEADY_AFTER = 3;

/**
 * Guesses that a read which keeps giving one answer will give it again. The read is made all the
 * same, so this is no cache and is never out of date. Callers share the answer and must not change it.
 */
export class SteadyReads<Answer> {
  private readonly latest = new LRUCache<string, { answer: Answer; times: number }>({ max: 2000 });

  read(ctx: TxCtx, name: string, reading: Promise<Answer>): Promise<Answer> {
    const { guesses } = ctx.tx;
    const last = this.latest.get(name);
    const noted = reading.then((answer) => this.note(name, answer));
    if (!guesses || !last || last.times < STEADY_AFTER) return noted;

    guesses.add(noted.then((answer) => answer === last.answer));
    return Promise.resolve(last.answer);
  }

  /** Gives the earlier answer in place of an equal one. */
  private note(name: string, answer: Answer): Answer {
    const last = this.latest.get(name);
    if (last && isDeepStrictEqual(last.answer, answer)) {
      last.times++;
      return last.answer;
    }
    this.latest.set(name, { answer, times: 1 });
    return answer;
  }
}
