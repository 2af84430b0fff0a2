import { destination } from 'pino';

const DELAY_MS = 20;

/** Standard error. Lines wait a moment to share a write, since one for each request slows a busy server. */
class LogOutput {
  private readonly standardError = destination(2);
  private waiting = '';
  private timer: NodeJS.Timeout | undefined;

  constructor() {
    process.once('exit', () => this.flush());
  }

  write(line: string): void {
    this.waiting += line;
    this.timer ??= setTimeout(() => this.flush(), DELAY_MS).unref();
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.waiting !== '') this.standardError.write(this.waiting);
    this.waiting = '';
  }
}

export const logOutput: LogOutput = new LogOutput();
