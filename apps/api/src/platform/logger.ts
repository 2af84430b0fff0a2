import type { Json } from '@signalbox/contracts';
import { pino, type Level, type Logger as Pino } from 'pino';
import { currentActivity } from './activity.ts';
import type { Config } from './config/config.ts';
import { errorCode, errorMessage } from './errors.ts';
import { logOutput } from './log-output.ts';
import { Masker } from './secrets/masker.ts';

/** JSON lines on standard error, masked, and with the id of the request that led to them. */
export class Logger {
  private readonly pino: Pino;
  private masker = new Masker();

  constructor(level: Config['logLevel']) {
    const options = { level, timestamp: pino.stdTimeFunctions.isoTime, base: null };
    this.pino = pino(options, logOutput);
  }

  /** Until then only what looks like a secret is masked, and not the install's own. */
  maskWith(masker: Masker): void {
    this.masker = masker;
  }

  debug(message: string, fields: object = {}): void {
    this.write('debug', message, fields);
  }

  info(message: string, fields: object = {}): void {
    this.write('info', message, fields);
  }

  warn(message: string, fields: object = {}): void {
    this.write('warn', message, fields);
  }

  error(message: string, error: unknown, fields: object = {}): void {
    // Only these three: database errors also carry the values of their statement.
    const described = {
      message: errorMessage(error),
      code: errorCode(error),
      stack: error instanceof Error ? error.stack : undefined,
    };
    this.write('error', message, { ...fields, error: described });
  }

  private write(level: Level, message: string, fields: object): void {
    if (!this.pino.isLevelEnabled(level)) return;
    const line = JSON.stringify({ requestId: currentActivity()?.requestId, ...fields });
    this.pino[level](this.masker.mask(JSON.parse(line) as Json), this.masker.maskText(message));
    // The process may not outlive what these report.
    if (level === 'warn' || level === 'error') logOutput.flush();
  }
}
