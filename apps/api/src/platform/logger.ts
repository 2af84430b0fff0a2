import { destination, pino, type Logger as Pino } from 'pino';
import type { Config } from './config/config.ts';
import { errorCode, errorMessage } from './errors.ts';

/** JSON lines on standard error. */
export class Logger {
  private readonly pino: Pino;

  constructor(level: Config['logLevel']) {
    const options = { level, timestamp: pino.stdTimeFunctions.isoTime, base: null };
    this.pino = pino(options, destination(2));
  }

  info(message: string, fields: object = {}): void {
    this.pino.info(fields, message);
  }

  warn(message: string, fields: object = {}): void {
    this.pino.warn(fields, message);
  }

  error(message: string, error: unknown, fields: object = {}): void {
    // Only these three: database errors also carry the values of their statement.
    const described = {
      message: errorMessage(error),
      code: errorCode(error),
      stack: error instanceof Error ? error.stack : undefined,
    };
    this.pino.error({ ...fields, error: described }, message);
  }
}
