/** A transaction went on from what it expected to read, and read something else. */
export class WrongGuessError extends Error {}

/** The reads of one transaction that its body has not waited for. */
export class Guesses {
  private readonly verdicts: Promise<boolean>[] = [];

  /** `hurry` sends the statements that are waiting to leave. */
  constructor(private readonly hurry: () => void) {}

  /** Lets the body go on at once. Nothing is committed unless `isRight` turns out true. */
  add(isRight: Promise<boolean>): void {
    // `confirm` throws it, which may be after the read has failed.
    isRight.catch(() => undefined);
    // The reads would leave when the body next waits for the database, which is now at its end.
    if (this.verdicts.length === 0) queueMicrotask(this.hurry);
    this.verdicts.push(isRight);
  }

  async confirm(): Promise<void> {
    for (const isRight of this.verdicts) if (!(await isRight)) throw new WrongGuessError();
  }
}
