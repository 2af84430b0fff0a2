import type { Dice } from './dice.ts';
import { ERRANDS, type Surroundings } from './errands.ts';
import { review } from './reviewer.ts';

/** On a slow machine more would only pile up, and measure the queue instead of the recovery. */
const MOST_AT_ONCE = 40;

/** Starts errands at a steady rate, while there is room for them. */
export class Workload {
  /** The tickets of the errands that have not ended. */
  readonly underWay = new Set<string>();
  private readonly dice: Dice;
  private readonly around: Surroundings;
  private readonly timer: NodeJS.Timeout;
  private started = 0;

  constructor(everyMs: number, dice: Dice, around: Surroundings) {
    this.dice = dice;
    this.around = around;
    this.timer = setInterval(() => this.startErrand(), everyMs);
    review(dice.for('reviewer'), around).catch((error: Error) => this.blame('The reviewer', error));
  }

  startNoMore(): void {
    clearInterval(this.timer);
  }

  private startErrand(): void {
    if (this.underWay.size >= MOST_AT_ONCE) return;
    const [kind, errand] = ERRANDS[this.started % ERRANDS.length]!;
    const ticket = `${kind}-${++this.started}`;
    this.underWay.add(ticket);
    void errand(ticket, this.dice.for(ticket), this.around)
      .catch((error: Error) => this.blame(ticket, error))
      .finally(() => this.underWay.delete(ticket));
  }

  private blame(who: string, error: Error): void {
    if (error.name !== 'AbortError') this.around.journal.mishaps.push(`${who}: ${error.message}`);
  }
}
