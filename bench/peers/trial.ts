import { setTimeout as delay } from 'node:timers/promises';
import type { Measure, Work } from '../compare.ts';
import type { Contender } from './contender.ts';
import type { StandIns } from './stand-ins.ts';

/** Lets a server finish what it does after it has reported the pause. */
const REVIEW_MS = 10;

let orders = 0;

/** Drives one contender, and holds each of its runs to the right outcome. */
export class Trial {
  finished = 0;
  readonly contender: Contender;
  private readonly standIns: StandIns;

  constructor(contender: Contender, standIns: StandIns) {
    this.contender = contender;
    this.standIns = standIns;
  }

  readonly wholeRun: Work = async () => {
    const order = `order-${++orders}`;
    this.finish(order, await this.contender.run(order));
    return 1;
  };

  readonly approvalToTool: Measure = async () => {
    const order = `order-${++orders}`;
    const approve = await this.contender.pause(order);
    await delay(REVIEW_MS);
    if (this.standIns.wasRefunded(order)) throw new Error('A tool ran before its approval.');

    const called = this.standIns.timeOfCall(order);
    const sentAt = performance.now();
    this.finish(order, await approve());
    return (await called) - sentAt;
  };

  private finish(order: string, answer: string): void {
    if (answer !== this.standIns.expectedAnswer(order))
      throw new Error(`A run did not call its tool exactly once. It answered: ${answer}`);
    this.finished++;
  }
}
