/** Collects messages from callbacks for one loop that handles them in order. */
export class Inbox<Message> {
  private messages: Message[] = [];
  private wake: (() => void) | undefined;

  // Bound, and no arrow function, for the reason given at `Flight.submit`.
  readonly push: (message: Message) => void = this.add.bind(this);

  /** All that has arrived. If nothing has, waits for a message, the timeout or the signal. */
  async take(timeoutMs: number, signal: AbortSignal): Promise<Message[]> {
    if (this.messages.length === 0 && !signal.aborted) await this.sleep(timeoutMs, signal);
    const taken = this.messages;
    this.messages = [];
    return taken;
  }

  private add(message: Message): void {
    this.messages.push(message);
    this.wake?.();
  }

  private sleep(timeoutMs: number, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        signal.removeEventListener('abort', wake);
        this.wake = undefined;
        resolve();
      };
      const timer = setTimeout(wake, timeoutMs);
      signal.addEventListener('abort', wake);
      this.wake = wake;
    });
  }
}
